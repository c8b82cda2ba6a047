package org.zcics.services.web;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.NetUtil;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps other sites' pages out. A browser sends them to any address, but does not let them lie about the Host or the
 * Origin. An IP address is always a good Host: only a name can be made to point here by someone else.
 */
final class Provenance {
    private static final Pattern AUTHORITY = Pattern.compile("([a-z0-9._-]+|\\[[0-9a-f:.]+])(?::[0-9]{1,5})?");

    private final Set<String> names;
    private final boolean secure;

    Provenance(Collection<String> names, boolean secure) {
        this.names = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.secure = secure;
    }

    void check(HttpRequest request) throws Refusal {
        HttpHeaders headers = request.headers();
        List<String> hosts = headers.getAll(HttpHeaderNames.HOST);
        // Load balancers probe with HTTP/1.0 and no Host, as no browser does.
        boolean exempt = hosts.isEmpty() && request.protocolVersion().equals(HttpVersion.HTTP_1_0);
        String authority = exempt ? "localhost" : String.join(",", hosts).toLowerCase(Locale.ROOT);
        Matcher parts = AUTHORITY.matcher(authority);
        if (!parts.matches()) {
            throw Refusal.badRequest("a request needs one Host header, of the form HOST:PORT");
        }
        String host = parts.group(1);
        boolean named = names.contains(host);
        if (!named
                && !host.equals("localhost")
                && !NetUtil.isValidIpV4Address(host)
                && !NetUtil.isValidIpV6Address(host)) {
            throw new Refusal(
                    HttpResponseStatus.FORBIDDEN,
                    "the region does not answer to this name; if it should, start it with --http-host " + host);
        }
        for (String origin : headers.getAll(HttpHeaderNames.ORIGIN)) {
            // A name that was given may be that of a proxy, which adds TLS.
            boolean own = ((secure || named) && origin.equalsIgnoreCase("https://" + authority))
                    || (!secure && origin.equalsIgnoreCase("http://" + authority));
            if (!own) {
                throw foreign();
            }
        }
        // What a page embeds, or fetches without CORS, comes with no Origin. A link to the region is harmless.
        String site = headers.get("sec-fetch-site", "none");
        boolean followsLink =
                request.method().equals(HttpMethod.GET) && "document".equals(headers.get("sec-fetch-dest"));
        if (!site.equals("none") && !site.equals("same-origin") && !followsLink) {
            throw foreign();
        }
    }

    private static Refusal foreign() {
        return new Refusal(HttpResponseStatus.FORBIDDEN, "another site's page may not use the region");
    }
}
