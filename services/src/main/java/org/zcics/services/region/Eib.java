package org.zcics.services.region;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** A task's EXEC interface block. The dialects lay it out differently, so it moves when a task changes dialect. */
public final class Eib {
    private static final int ROOM = (EibField.LONGEST_BLOCK + 7) & -8;
    private static final int[] ZCICS_OFFSETS = offsets(Dialect.ZCICS);
    private static final int[] IBM_OFFSETS = offsets(Dialect.IBM);
    private static final List<Run> RUNS = runs();
    private static final int PACKED_PLUS = 0xC;

    /** Fields that follow each other in both layouts, and so move as one. */
    private record Run(EibField first, int length) {}

    private final Storage storage;
    private final CodePage codePage;
    /** Of zCICS's layout, which IBM's follows. */
    private final int start;

    private Dialect dialect = Dialect.ZCICS;

    Eib(AddressSpace space, CodePage codePage) {
        this.storage = space.storage();
        this.codePage = codePage;
        this.start = space.allocate(2 * ROOM);
    }

    /** By the field's ordinal. */
    private static int[] offsets(Dialect dialect) {
        int[] offsets = new int[EibField.values().length];
        for (EibField field : EibField.values()) {
            // A field that IBM lacks stays where zCICS has it.
            int offset = field.offset(dialect);
            boolean second = dialect == Dialect.IBM && offset >= 0;
            offsets[field.ordinal()] = second ? ROOM + offset : field.offset(Dialect.ZCICS);
        }
        return offsets;
    }

    private static List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        int end = -1;
        for (EibField field : EibField.layout(Dialect.IBM)) {
            int offset = ZCICS_OFFSETS[field.ordinal()];
            Run run = offset == end ? runs.remove(runs.size() - 1) : new Run(field, 0);
            runs.add(new Run(run.first(), run.length() + field.length()));
            end = offset + field.length();
        }
        return runs;
    }

    void initialise(Task task) {
        Attach attach = task.attach;
        setText(EibField.EIBHEAD, "DFHEIB");
        setText(EibField.EIBDTFRM, "U");
        setText(EibField.EIBTRNID, attach.transaction);
        set(EibField.EIBTASKN, packed(task.number()));
        setTime(LocalDateTime.now(task.region().clock()));
        if (attach.terminal != null) {
            setText(EibField.EIBTRMID, attach.terminal.id());
        }
        if (attach.input != null) {
            setInput(attach.input);
        }
        if (attach.requestId != null) {
            setText(EibField.EIBREQID, attach.requestId);
        }
    }

    /** Where the running program finds it. */
    public int address() {
        return dialect == Dialect.IBM ? start + ROOM : start;
    }

    Area area() {
        return new Area("EIB", address(), EibField.LONGEST_BLOCK);
    }

    private int address(EibField field, Dialect in) {
        return start + (in == Dialect.IBM ? IBM_OFFSETS : ZCICS_OFFSETS)[field.ordinal()];
    }

    Dialect dialect() {
        return dialect;
    }

    void use(Dialect wanted) {
        if (wanted != dialect) {
            for (Run run : RUNS) {
                storage.copy(address(run.first(), wanted), address(run.first(), dialect), run.length());
            }
            dialect = wanted;
        }
    }

    /** A field's bytes as an unsigned number. */
    public long get(EibField field) {
        return storage.load(address(field, dialect), field.length());
    }

    public void set(EibField field, long value) {
        storage.store(address(field, dialect), field.length(), value);
    }

    /** Without trailing blanks. */
    public String text(EibField field) {
        return StringUtils.stripEnd(codePage.decode(storage.read(address(field, dialect), field.length())), " ");
    }

    /** Cut, or padded with blanks. */
    public void setText(EibField field, String text) {
        storage.storeText(address(field, dialect), field.length(), text, codePage);
    }

    /** Sets EIBDATE, as 0CYYDDD, and EIBTIME, as 0HHMMSS. */
    public void setTime(LocalDateTime time) {
        set(EibField.EIBDATE, packed((time.getYear() - 1900) * 1000 + time.getDayOfYear()));
        set(EibField.EIBTIME, packed(time.getHour() * 10_000 + time.getMinute() * 100 + time.getSecond()));
    }

    void setInput(Inbound input) {
        set(EibField.EIBAID, input.record()[0]);
        if (input.record().length >= Inbound.HEADER_LENGTH) {
            set(EibField.EIBCPOSN, input.cursor());
        }
    }

    private static long packed(int value) {
        long digits = PACKED_PLUS;
        for (int shift = 4, rest = value; rest > 0; shift += 4, rest /= 10) {
            digits |= (long) (rest % 10) << shift;
        }
        return digits;
    }
}
