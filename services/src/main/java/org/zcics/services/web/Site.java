package org.zcics.services.web;

import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.services.region.Region;

/** What the port serves at which path, and what all its connections share. */
final class Site {
    private static final String PROGRAMS = "/programs/";
    private static final int MOST_REPORTS = 16;

    final Region region;
    final WebServer.Limits limits;
    final Semaphore bodyMemory;

    private final Provenance provenance;
    private final Workers links;
    private final Workers reports;
    private final Health health;
    private final Map<Integer, LongAdder> answered = new ConcurrentHashMap<>();
    private @Nullable Metrics metrics;

    Site(Region region, Provenance provenance, WebServer.Limits limits) {
        this.region = region;
        this.provenance = provenance;
        this.limits = limits;
        bodyMemory = new Semaphore(limits.bodyMemory());
        links = new Workers(region.executor(), limits.links(), "links");
        reports = new Workers(region.executor(), MOST_REPORTS, "reports");
        health = new Health(region);
    }

    Route route(HttpRequest request) throws Refusal {
        provenance.check(request);
        String path = path(request);
        if (path.startsWith(PROGRAMS)) {
            requireMethod(request, HttpMethod.POST);
            ProgramCall call = new ProgramCall(region, path.substring(PROGRAMS.length()), request);
            return new Route.Exchange(
                    Route.Audience.USERS,
                    call.longestBody(),
                    (user, body) -> links.submit(() -> call.answer(user, body)));
        }
        Route route = switch (path) {
            case "/" -> page(Route.Audience.ANYONE, "terminal.html");
            case "/terminal" -> new Route.BrowserTerminal();
            case "/status" -> page(Route.Audience.OPERATORS, "status.html");
            case "/status.json" -> report(Route.Audience.OPERATORS, () -> StatusReport.of(region));
            case "/metrics" -> report(Route.Audience.USERS, () -> metrics().scrape());
            case "/health" -> new Route.Exchange(Route.Audience.ANYONE, 0, (user, body) -> health.check());
            default -> page(Route.Audience.ANYONE, Pages.asset(path));
        };
        requireMethod(request, HttpMethod.GET, HttpMethod.HEAD);
        return route;
    }

    private static String path(HttpRequest request) throws Refusal {
        try {
            return new QueryStringDecoder(request.uri()).path();
        } catch (IllegalArgumentException malformed) {
            throw Refusal.badRequest("a % in the path must be followed by two hexadecimal digits");
        }
    }

    private static void requireMethod(HttpRequest request, HttpMethod... allowed) throws Refusal {
        if (!Arrays.asList(allowed).contains(request.method())) {
            String names = StringUtils.join(allowed, ", ");
            throw new Refusal(
                    HttpResponseStatus.METHOD_NOT_ALLOWED, "this path takes " + names, Map.of("allow", names));
        }
    }

    private static Route page(Route.Audience audience, String file) {
        return new Route.Exchange(audience, 0, (user, body) -> CompletableFuture.completedFuture(Pages.read(file)));
    }

    private Route report(Route.Audience audience, Workers.Work work) {
        return new Route.Exchange(audience, 0, (user, body) -> reports.submit(work));
    }

    private synchronized Metrics metrics() {
        if (metrics == null) {
            metrics = new Metrics(region, answered);
        }
        return metrics;
    }

    void count(Response response) {
        answered.computeIfAbsent(response.status().code(), status -> new LongAdder())
                .increment();
    }

    void awaitAnswers() {
        links.drain();
    }
}
