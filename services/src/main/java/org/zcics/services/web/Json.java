package org.zcics.services.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes JSON as a stream, which needs none of Jackson's slow-loading data binding. */
final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    interface MembersOf<T> {
        void write(T item) throws IOException;
    }

    private Json() {}

    /** One line of UTF-8. */
    static byte[] object(Members members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes a member that is an array, with an object for each item. */
    static <T> void objects(JsonGenerator json, String name, Iterable<T> items, MembersOf<T> members)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
