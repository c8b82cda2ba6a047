package org.zcics.services.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.registry.Collector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.zcics.services.region.Activity;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Programs;
import org.zcics.services.region.Region;
import org.zcics.services.terminal.TerminalControl;

/** The region's counts in Prometheus's text format. Tasks know nothing of it: each scrape reads what they keep anyway. */
final class Metrics {
    private static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final Region region;
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    /** {@code answered} counts HTTP responses by their status. */
    Metrics(Region region, Map<Integer, LongAdder> answered) {
        this.region = region;
        register(this::durations);
        register(() -> counter(
                "zcics_abends",
                "Tasks that ended in an abend",
                "transaction",
                region.activity().byTransaction(),
                Activity.Totals::abends));
        register(() -> counter(
                "zcics_program_uses",
                "Times a program was entered",
                "program",
                programs(),
                InstalledProgram::useCount));
        register(() -> counter("zcics_http_responses", "Answers on the HTTP port", "status", answered, LongAdder::sum));
        gauge(
                "zcics.tasks",
                "Tasks that are running or waiting",
                () -> region.tasks().size());
        gauge("zcics.tasks.limit", "The most tasks that may run at once", region::maximumTasks);
        gauge(
                "zcics.terminals",
                "Terminals that are connected",
                () -> TerminalControl.of(region).all().size());
        // Their beans are missing from a Java that was cut down to what a region needs.
        if (ModuleLayer.boot().findModule("java.management").isPresent()) {
            new JvmMemoryMetrics().bindTo(registry);
            new JvmThreadMetrics().bindTo(registry);
            new ProcessorMetrics().bindTo(registry);
            new UptimeMetrics().bindTo(registry);
        }
    }

    Response scrape() {
        return Response.ok(TYPE, registry.scrape().getBytes(UTF_8));
    }

    /** For what Micrometer's meters cannot read from elsewhere: a histogram, and labels that come as tasks run. */
    private void register(Collector collector) {
        registry.getPrometheusRegistry().register(collector);
    }

    private void gauge(String name, String help, Supplier<Number> value) {
        Gauge.builder(name, value).description(help).register(registry);
    }

    private Map<String, InstalledProgram> programs() {
        Programs programs = region.programs();
        Map<String, InstalledProgram> byName = new HashMap<>();
        for (String name : programs.names()) {
            InstalledProgram program = programs.find(name);
            if (program != null) {
                byName.put(name, program);
            }
        }
        return byName;
    }

    private MetricSnapshot durations() {
        HistogramSnapshot.Builder histogram = HistogramSnapshot.builder()
                .name("zcics_task_duration_seconds")
                .help("The time from a task's start to its end");
        region.activity()
                .byTransaction()
                .forEach((id, totals) -> histogram.dataPoint(HistogramSnapshot.HistogramDataPointSnapshot.builder()
                        .labels(Labels.of("transaction", id))
                        .classicHistogramBuckets(ClassicHistogramBuckets.of(Activity.bounds(), totals.tasks()))
                        .sum(totals.seconds())
                        .build()));
        return histogram.build();
    }

    private static <T> MetricSnapshot counter(
            String name, String help, String label, Map<?, T> byLabel, ToLongFunction<T> count) {
        CounterSnapshot.Builder counter = CounterSnapshot.builder().name(name).help(help);
        byLabel.forEach((key, source) -> counter.dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                .labels(Labels.of(label, key.toString()))
                .value((double) count.applyAsLong(source))
                .build()));
        return counter.build();
    }
}
