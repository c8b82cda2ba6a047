package org.zcics.services.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/** The files of the two pages. Only these can be asked for, whatever else is on the class path. */
final class Pages {
    private static final Set<String> ASSETS = Set.of(
            "/icon.svg",
            "/page.css",
            "/terminal.css",
            "/terminal.js",
            "/display.js",
            "/keys.js",
            "/line.js",
            "/status.css",
            "/status.js");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");
    private static final Map<String, Response> READ = new ConcurrentHashMap<>();

    private Pages() {}

    /** The name of the file at that path. */
    static String asset(String path) throws Refusal {
        if (!ASSETS.contains(path)) {
            throw new Refusal(
                    HttpResponseStatus.NOT_FOUND,
                    "there is no such path; the region has /, /status, /health, /metrics and /programs/NAME");
        }
        return path.substring(1);
    }

    static Response read(String file) {
        return READ.computeIfAbsent(file, Pages::load);
    }

    private static Response load(String file) {
        String type = Objects.requireNonNull(TYPES.get(StringUtils.substringAfterLast(file, '.')));
        try (InputStream content = Objects.requireNonNull(Pages.class.getResourceAsStream(file), file)) {
            return Response.ok(type, content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
