package org.zcics.services.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;

/** Why a request is not served. The message is for the client, and says what to do. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Map<String, String> headers;

    Refusal(HttpResponseStatus status, String message) {
        this(status, message, Map.of());
    }

    Refusal(HttpResponseStatus status, String message, Map<String, String> headers) {
        super(message, null, false, false);
        this.status = status.code();
        this.headers = headers;
    }

    static Refusal badRequest(String message) {
        return new Refusal(HttpResponseStatus.BAD_REQUEST, message);
    }

    /** Nothing has run, and the same request may succeed soon. */
    static Refusal unavailable(String message) {
        return new Refusal(HttpResponseStatus.SERVICE_UNAVAILABLE, message, Map.of("retry-after", "1"));
    }

    Response response() {
        return new Response(
                HttpResponseStatus.valueOf(status),
                Response.JSON,
                Json.object(json -> json.writeStringField("error", getMessage())),
                headers);
    }
}
