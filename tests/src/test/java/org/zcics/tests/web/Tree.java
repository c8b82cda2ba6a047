package org.zcics.tests.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parsed JSON: maps, lists and the text of everything else. */
record Tree(Object value) {
    static Tree parse(String json) {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            return read(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(json, e);
        }
    }

    private static Tree read(JsonParser parser) throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return new Tree(parser.getText());
        }
        Map<String, Tree> members = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            String name = String.valueOf(members.size());
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                name = parser.currentName();
                parser.nextToken();
            }
            members.put(name, read(parser));
        }
        return new Tree(members);
    }

    /** A path such as {@code rows/0}. What is missing is an empty text. */
    Tree at(String path) {
        Tree tree = this;
        for (String name : path.split("/", -1)) {
            tree = tree.value instanceof Map<?, ?> members && members.get(name) instanceof Tree member
                    ? member
                    : new Tree("");
        }
        return tree;
    }

    String text(String path) {
        return at(path).value.toString();
    }

    List<Tree> items() {
        return ((Map<?, ?>) value).values().stream().map(Tree.class::cast).toList();
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
