package org.zcics.tests.web;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Task;

/**
 * Transaction FORM shows a field of each kind, and notes what each key sends. SLOW keeps the keyboard locked
 * until the test lets it go on to the form. BUSY frees the keyboard, and never reads it.
 */
final class Form implements Domain {
    static final String SECRET = "s3cret";

    final Semaphore slow = new Semaphore(0);

    /** Each input, as {@code AID ROW=TEXT...}. */
    final BlockingQueue<String> inputs = new LinkedBlockingQueue<>();

    @Override
    public void install(Installation installation) {
        installation.transaction("FORM", this::converse);
        installation.transaction("SLOW", task -> {
            task.send(new OutboundBuilder(WriteCommand.ERASE_WRITE, 0)
                    .text(text("Working"))
                    .build());
            task.waits().forEvent("TEST", () -> slow.tryAcquire(1, TimeUnit.MINUTES));
            converse(task);
        });
        installation.transaction("BUSY", task -> {
            task.send(screen());
            task.waits().forEvent("TEST", () -> new Semaphore(0).tryAcquire(1, TimeUnit.MINUTES));
        });
    }

    private void converse(Task task) {
        while (true) {
            task.send(screen());
            Inbound input = task.receive();
            inputs.add(input.aid()
                    + input.fields().stream()
                            .map(field -> " " + (field.position() / 80 + 1) + "="
                                    + CodePage.DEFAULT.decode(input.bytes(field)))
                            .collect(Collectors.joining()));
        }
    }

    private static Outbound screen() {
        OutboundBuilder form = new OutboundBuilder(WriteCommand.ERASE_WRITE, Wcc.RESTORE_KEYBOARD);
        form.field(Attribute.SKIP | Attribute.BRIGHT).text(text("<b>Form</b>"));
        form.at(80).field(Attribute.UNPROTECTED).cursor().at(86).field(Attribute.SKIP);
        form.at(160).field(Attribute.NUMERIC).at(164).field(Attribute.PROTECTED);
        form.at(240).field(Attribute.DARK).at(249).field(Attribute.SKIP);
        form.at(320)
                .field(Attribute.SKIP | Attribute.DARK | Attribute.MODIFIED)
                .text(text(SECRET))
                .field(Attribute.SKIP);
        form.at(400).field(Attribute.SKIP, Attribute.PINK, Attribute.REVERSE).text(text("pink"));
        form.characterAttribute(Attribute.TYPE_COLOUR, Attribute.YELLOW)
                .text(text("yellow"))
                .field(Attribute.SKIP);
        return form.build();
    }

    private static byte[] text(String text) {
        return CodePage.DEFAULT.encode(text);
    }

    /** Without the hidden field, which is checked to be there. */
    String nextInput() throws InterruptedException {
        String input = Objects.requireNonNull(inputs.poll(30, SECONDS), "no input came");
        if (input.matches("CLEAR|PA\\d")) {
            return input;
        }
        assertThat(input).endsWith(" 5=" + SECRET);
        return input.replace(" 5=" + SECRET, "");
    }
}
