package org.zcics.services.web;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Channel;

/** A channel as JSON: {@code {"channel": NAME, "containers": {NAME: {"text": ...}, NAME: {"base64": ...}}}}. */
final class ChannelJson {
    private static final String DEFAULT_NAME = "HTTP";
    private static final int MOST_CONTAINERS = 10_000;

    private final JsonParser parser;
    private final CodePage codePage;

    private ChannelJson(JsonParser parser, CodePage codePage) {
        this.parser = parser;
        this.codePage = codePage;
    }

    static Channel read(byte[] body, CodePage codePage) throws Refusal {
        try (JsonParser parser = Json.FACTORY.createParser(body)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            return new ChannelJson(parser, codePage).channel();
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Refusal.badRequest("the JSON is wrong" + place + ": " + malformed.getOriginalMessage());
        } catch (IOException notText) {
            throw Refusal.badRequest("the JSON is not UTF-8");
        }
    }

    private Channel channel() throws IOException, Refusal {
        String name = DEFAULT_NAME;
        List<Channel.Container> containers = List.of();
        expect(JsonToken.START_OBJECT, "the body must be an object, such as {\"containers\": {\"NAME\": \"text\"}}");
        for (String member = parser.nextFieldName(); member != null; member = parser.nextFieldName()) {
            switch (member) {
                case "channel" -> name = string("\"channel\"");
                case "containers" -> containers = containers();
                default ->
                    throw Refusal.badRequest(
                            "the body takes \"channel\" and \"containers\", but not \"" + member + "\"");
            }
        }
        if (parser.nextToken() != null) {
            throw Refusal.badRequest("the body must hold one object, and nothing after it");
        }
        return new Channel(name, containers);
    }

    private List<Channel.Container> containers() throws IOException, Refusal {
        List<Channel.Container> containers = new ArrayList<>();
        expect(JsonToken.START_OBJECT, "\"containers\" must be an object, with a member for each");
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (containers.size() == MOST_CONTAINERS) {
                throw new Refusal(
                        HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE,
                        "a request may have " + MOST_CONTAINERS + " containers at most");
            }
            containers.add(container(name));
        }
        return containers;
    }

    private Channel.Container container(String name) throws IOException, Refusal {
        if (parser.nextToken() == JsonToken.VALUE_STRING) {
            return new Channel.Container(name, encode(name, parser.getText()), true);
        }
        if (!parser.isExpectedStartObjectToken()) {
            throw shapeless(name);
        }
        byte[] text = null;
        byte[] binary = null;
        for (String member = parser.nextFieldName(); member != null; member = parser.nextFieldName()) {
            switch (member) {
                case "text" -> text = encode(name, string("the text of container " + name));
                case "base64" -> binary = decode(name, string("the base64 of container " + name));
                default -> throw shapeless(name);
            }
        }
        byte[] data = binary != null ? binary : text;
        if (data == null) {
            throw shapeless(name);
        }
        if (text != null && !Arrays.equals(text, data)) {
            throw Refusal.badRequest("the text and the base64 of container " + name + " differ; give one of them");
        }
        return new Channel.Container(name, data, binary == null);
    }

    private static Refusal shapeless(String name) {
        return Refusal.badRequest("container " + name + " must be a string, {\"text\": ...} or {\"base64\": ...}");
    }

    /** Some systems write an accent apart from its letter, which no code page does. */
    private byte[] encode(String name, String given) throws Refusal {
        String text = Normalizer.normalize(given, Normalizer.Form.NFC);
        for (int at = 0; at < text.length(); at++) {
            if (!codePage.canEncode(text.charAt(at))) {
                throw Refusal.badRequest(String.format(
                        "container %s has U+%04X, which code page %s lacks", name, text.codePointAt(at), codePage));
            }
        }
        return codePage.encode(text);
    }

    private static byte[] decode(String name, String base64) throws Refusal {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.badRequest("the base64 of container " + name + " is wrong: " + malformed.getMessage());
        }
    }

    private String string(String what) throws IOException, Refusal {
        expect(JsonToken.VALUE_STRING, what + " must be a string");
        return parser.getText();
    }

    private void expect(JsonToken token, String otherwise) throws IOException, Refusal {
        if (parser.nextToken() != token) {
            throw Refusal.badRequest(otherwise);
        }
    }

    /** Programs often put text without saying so, and zCICS's cannot say so. Such a container has both forms. */
    static byte[] write(Channel channel, CodePage codePage) {
        return Json.object(json -> {
            json.writeStringField("channel", channel.name());
            json.writeObjectFieldStart("containers");
            for (Channel.Container container : channel.containers()) {
                json.writeObjectFieldStart(container.name());
                String text = codePage.decode(container.data());
                if (container.isText() || text.chars().noneMatch(Character::isISOControl)) {
                    json.writeStringField("text", text);
                }
                if (!container.isText()) {
                    json.writeBinaryField("base64", container.data());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }
}
