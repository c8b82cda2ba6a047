package org.zcics.services.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.net.InetAddress;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.zcics.services.access.Access;
import org.zcics.services.access.Verdict;

/** HTTP's Basic scheme. Every request is checked anew, so a removed user or an old password stops working at once. */
final class BasicAuthentication {
    private static final String SCHEME = "Basic ";

    private BasicAuthentication() {}

    /** Throws if the request has no name and password to check. */
    static CompletableFuture<Verdict> check(Access access, HttpRequest request, InetAddress peer) throws Refusal {
        String header = request.headers().get(HttpHeaderNames.AUTHORIZATION, "");
        String credentials = header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? decode(header.substring(SCHEME.length()))
                : "";
        int colon = credentials.indexOf(':');
        if (colon < 0) {
            throw challenge("give a user and a password, with Basic authentication");
        }
        return access.authenticate(credentials.substring(0, colon), credentials.substring(colon + 1), peer);
    }

    private static String decode(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64.strip()), UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    /** The name of the user, who is one of {@code audience}. */
    static String user(Verdict verdict, Route.Audience audience) throws Refusal {
        if (verdict instanceof Verdict.Accepted accepted) {
            if (audience == Route.Audience.OPERATORS && !accepted.user().isOperator()) {
                throw new Refusal(HttpResponseStatus.FORBIDDEN, "this is for operators only");
            }
            return accepted.user().name();
        }
        if (verdict instanceof Verdict.TryLater later) {
            throw new Refusal(
                    HttpResponseStatus.TOO_MANY_REQUESTS,
                    "too many sign-ons have been tried; wait " + later.seconds() + " s",
                    Map.of("retry-after", String.valueOf(later.seconds())));
        }
        throw verdict == Verdict.Refused.WRONG
                ? challenge("the user or the password is wrong")
                : Refusal.unavailable("passwords cannot be checked now");
    }

    private static Refusal challenge(String message) {
        return new Refusal(
                HttpResponseStatus.UNAUTHORIZED,
                message,
                Map.of("www-authenticate", "Basic realm=\"zcics\", charset=\"UTF-8\""));
    }
}
