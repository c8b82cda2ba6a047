package org.zcics.services.web;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.services.program.ExternalLink;
import org.zcics.services.region.Channel;
import org.zcics.services.region.Region;

/** {@code POST /programs/NAME}: one link, with the body as its COMMAREA or as its channel. */
final class ProgramCall {
    private static final String BYTES = "application/octet-stream";
    private static final int LONGEST_JSON = 16 << 20;

    private final Region region;
    private final String name;
    private final boolean isJson;

    ProgramCall(Region region, String name, HttpRequest request) throws Refusal {
        this.region = region;
        this.name = name;
        boolean hasBody = HttpUtil.getContentLength(request, 0L) > 0 || HttpUtil.isTransferEncodingChunked(request);
        String header = request.headers().get(HttpHeaderNames.CONTENT_TYPE, hasBody ? "" : BYTES);
        String type = StringUtils.substringBefore(header, ';').strip();
        isJson = type.equalsIgnoreCase(Response.JSON);
        if (!isJson && !type.equalsIgnoreCase(BYTES)) {
            throw new Refusal(
                    HttpResponseStatus.UNSUPPORTED_MEDIA_TYPE,
                    "the Content-Type must be " + BYTES + " for a COMMAREA, or " + Response.JSON + " for containers");
        }
        if (!request.headers().get(HttpHeaderNames.CONTENT_ENCODING, "identity").equalsIgnoreCase("identity")
                || !request.headers().getAll(HttpHeaderNames.TRANSFER_ENCODING).stream()
                        .allMatch("chunked"::equalsIgnoreCase)) {
            throw new Refusal(HttpResponseStatus.UNSUPPORTED_MEDIA_TYPE, "the body must not be compressed");
        }
    }

    int longestBody() {
        return isJson ? LONGEST_JSON : ExternalLink.LONGEST_COMMAREA;
    }

    /** Returns after the commit. */
    Response answer(String user, byte[] body) throws Refusal {
        String program = region.programs().find(name) != null ? name : name.toUpperCase(Locale.ROOT);
        Channel channel = isJson ? ChannelJson.read(body, region.codePage()) : null;
        ExternalLink.Result result = link(program, body, channel).user(user).run(region);
        if (result instanceof ExternalLink.Returned returned) {
            return channel == null
                    ? Response.ok(BYTES, returned.commarea())
                    : Response.ok(
                            Response.JSON,
                            ChannelJson.write(new Channel(channel.name(), returned.containers()), region.codePage()));
        }
        if (result instanceof ExternalLink.Abended abend) {
            return Response.json(HttpResponseStatus.INTERNAL_SERVER_ERROR, json -> {
                json.writeStringField("error", "program " + abend.program() + " abended " + abend.code());
                json.writeStringField("abend", abend.code());
                json.writeStringField("program", abend.program());
            });
        }
        throw switch ((ExternalLink.Refused) result) {
            case UNKNOWN_PROGRAM -> new Refusal(HttpResponseStatus.NOT_FOUND, "there is no program " + program);
            case DISABLED -> Refusal.unavailable("program " + program + " is disabled");
            case SHUTTING_DOWN -> Refusal.unavailable("the region is shutting down");
        };
    }

    private static ExternalLink link(String program, byte[] body, @Nullable Channel channel) throws Refusal {
        try {
            return channel == null
                    ? ExternalLink.withCommarea(program, body)
                    : ExternalLink.withChannel(program, channel);
        } catch (IllegalArgumentException refused) {
            throw Refusal.badRequest(String.valueOf(refused.getMessage()));
        }
    }
}
