package org.zcics.services.web;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.TdQueueDefinition;
import org.zcics.services.file.CicsFile;
import org.zcics.services.file.FileControl;
import org.zcics.services.queue.QueueName;
import org.zcics.services.queue.TemporaryStorageControl;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.region.Activity;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.store.StoreException;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.transientdata.TransientDataControl;

/** What the status page shows. It has no content of records or queues, where programs may keep what was typed. */
final class StatusReport {
    private static final int MOST_LISTED = 200;

    private record QueueRow(
            String name, String kind, @Nullable Long items) {}

    private final Region region;
    private final JsonGenerator json;

    private StatusReport(Region region, JsonGenerator json) {
        this.region = region;
        this.json = json;
    }

    static Response of(Region region) {
        return Response.json(HttpResponseStatus.OK, json -> new StatusReport(region, json).write());
    }

    private void write() throws IOException {
        json.writeStringField("region", region.applid());
        json.writeStringField("store", region.store().isShared() ? "PostgreSQL" : "SQLite");
        json.writeStringField("codePage", region.codePage().name());
        json.writeNumberField("terminals", TerminalControl.of(region).all().size());
        listed("tasks", region.tasks(), this::task);
        double[] bounds = Activity.bounds();
        json.writeFieldName("bounds");
        json.writeArray(bounds, 0, bounds.length - 1);
        Json.objects(json, "transactions", region.activity().byTransaction().entrySet(), this::transaction);
        Json.objects(json, "files", region.domain(FileControl.class).files(), this::file);
        listed("queues", queues(), this::queue);
        Json.objects(json, "abends", region.activity().recentAbends(), this::abend);
    }

    private <T> void listed(String name, List<T> all, Json.MembersOf<T> members) throws IOException {
        json.writeNumberField(name + "InAll", all.size());
        Json.objects(json, name, all.subList(0, Math.min(all.size(), MOST_LISTED)), members);
    }

    private void task(Task task) throws IOException {
        TaskTerminal terminal = task.terminal();
        json.writeNumberField("number", task.number());
        json.writeStringField("transaction", task.transaction().id());
        json.writeStringField("terminal", terminal == null ? "" : terminal.id());
        json.writeStringField("user", task.user());
        json.writeStringField("waitsFor", task.waits().reason());
        json.writeNumberField("seconds", task.waits().nanosecondsSinceStart() / 1e9);
    }

    private void transaction(Map.Entry<String, Activity.Totals> entry) throws IOException {
        Activity.Totals totals = entry.getValue();
        long[] tasks = totals.tasks();
        json.writeStringField("id", entry.getKey());
        json.writeFieldName("tasks");
        json.writeArray(tasks, 0, tasks.length);
        json.writeNumberField("seconds", totals.seconds());
        json.writeNumberField("abends", totals.abends());
    }

    private void file(CicsFile file) throws IOException {
        CicsFile.State state = file.state();
        json.writeStringField("name", file.definition().name());
        json.writeStringField(
                "type",
                file.isPath()
                        ? "PATH"
                        : file.cluster().map(it -> it.organization().name()).orElse(""));
        json.writeStringField("dataSet", file.definition().dataSet());
        json.writeBooleanField("open", state.open());
        json.writeStringField("status", state.status().name());
        json.writeBooleanField("recoverable", file.isRecoverable());
    }

    /** The rest of the page is needed most when the store has failed. */
    private List<QueueRow> queues() throws IOException {
        List<QueueRow> rows = new ArrayList<>();
        try {
            region.resources().tdQueues().values().forEach(queue -> rows.add(transientData(queue)));
            region.domain(TemporaryStorageControl.class)
                    .counts(region)
                    .forEach((name, items) -> rows.add(new QueueRow(text(name), "Temporary storage", (long) items)));
        } catch (StoreException fault) {
            json.writeStringField("storeFault", fault.getMessage());
        }
        return rows;
    }

    private QueueRow transientData(TdQueueDefinition queue) {
        if (queue instanceof TdQueueDefinition.Intrapartition) {
            return new QueueRow(
                    queue.name(),
                    "Intrapartition",
                    region.domain(TransientDataControl.class).count(queue.name()));
        }
        return new QueueRow(
                queue.name(),
                queue instanceof TdQueueDefinition.Indirect indirect
                        ? "Indirect, to " + indirect.target()
                        : "Extrapartition",
                null);
    }

    private String text(QueueName name) {
        return region.codePage().printable(name.bytes()).stripTrailing();
    }

    private void queue(QueueRow queue) throws IOException {
        json.writeStringField("name", queue.name());
        json.writeStringField("kind", queue.kind());
        Long items = queue.items();
        if (items != null) {
            json.writeNumberField("items", items);
        }
    }

    private void abend(Activity.Failure failure) throws IOException {
        AbendRecord abend = failure.abend();
        json.writeStringField("time", failure.time().toString());
        json.writeNumberField("task", failure.task());
        json.writeStringField("transaction", failure.transaction());
        json.writeStringField("terminal", failure.terminal());
        json.writeStringField("code", abend.code());
        json.writeStringField("cause", abend.cause());
        json.writeStringField("place", abend.place());
        json.writeStringField("source", abend.source());
    }
}
