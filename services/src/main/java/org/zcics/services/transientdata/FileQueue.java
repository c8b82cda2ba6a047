package org.zcics.services.transientdata;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.runtime.resource.RecordReader;
import org.zcics.runtime.resource.RecordWriter;
import org.zcics.runtime.resource.TdQueueDefinition.Extrapartition;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;

/** An extrapartition queue: NAME.dat with raw records if there is such a file, and otherwise NAME.txt with lines. */
final class FileQueue implements TdQueue {
    private static final Logger LOG = LoggerFactory.getLogger(FileQueue.class);

    private final Extrapartition definition;
    private final Cluster layout;
    private final Path folder;
    private final CodePage codePage;

    // Opened at the first use, and again after an error.
    private @Nullable RecordReader reader;
    private @Nullable OutputStream output;
    private RecordFormat format = RecordFormat.TEXT;
    private boolean append;

    FileQueue(Extrapartition definition, Path folder, CodePage codePage) {
        this.definition = definition;
        this.folder = folder;
        this.codePage = codePage;
        layout = new Cluster(
                definition.name(), Organization.ESDS, KeyField.NONE, definition.recordSize(), definition.fixed());
        append = definition.append();
    }

    private Path file() {
        Path raw = folder.resolve(definition.file() + ".dat");
        return Files.exists(raw) ? raw : folder.resolve(definition.file() + ".txt");
    }

    @Override
    public synchronized void write(Task task, byte[] item) {
        if (definition.input()) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        if (item.length > layout.recordSize() || (layout.fixed() && item.length < layout.recordSize())) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
        task.waits().restartRunawayTimer();
        try {
            OutputStream stream = output == null ? openOutput() : output;
            byte[] record = format == RecordFormat.TEXT ? codePage.encode(codePage.printable(item)) : item;
            // One write for each record, so that regions that share the file do not mix theirs.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new RecordWriter(bytes, format, layout, codePage).accept(0, record);
            bytes.writeTo(stream);
        } catch (IOException failure) {
            Condition condition = output == null ? Condition.NOTOPEN : Condition.IOERR;
            close();
            throw failed(task, condition, failure);
        }
    }

    private OutputStream openOutput() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        format = RecordFormat.of(file());
        // Unlike a channel, this stream is not closed by a purged task's interrupt.
        output = new FileOutputStream(file().toFile(), append);
        append = true;
        return output;
    }

    @Override
    public synchronized byte[] read(Task task, boolean wait) {
        if (!definition.input()) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        task.waits().restartRunawayTimer();
        try {
            if (reader == null) {
                reader = RecordReader.open(file(), RecordFormat.of(file()), layout, codePage);
            }
            byte[] item = reader.next();
            if (item == null) {
                throw new ConditionException(Condition.QZERO, 0);
            }
            return item;
        } catch (IOException failure) {
            throw failed(task, reader == null ? Condition.NOTOPEN : Condition.IOERR, failure);
        }
    }

    private ConditionException failed(Task task, Condition condition, IOException failure) {
        String cause = failure instanceof NoSuchFileException
                ? "there is no file " + failure.getMessage()
                : failure.getMessage();
        LOG.error("{} cannot use the queue {}: {}", task, definition.name(), cause);
        return new ConditionException(condition, 0);
    }

    @Override
    public synchronized void close() {
        Closeable open = reader == null ? output : reader;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException failure) {
            LOG.error("The queue {} cannot be closed: {}", definition.name(), failure.getMessage());
        }
        reader = null;
        output = null;
    }
}
