package org.zcics.bench.region;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;

/** A process of the same Java as this one, from the moment that it has printed a line. Closing it ends it. */
final class Child implements AutoCloseable {
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
    private static final Pattern PORT = Pattern.compile("tn3270://\\S+:(\\d+)");
    private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

    private final Process process;
    private final String firstLine;

    private Child(ProcessBuilder command) throws IOException {
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        firstLine = Objects.requireNonNull(process.inputReader(UTF_8).readLine(), "the process printed nothing");
    }

    /** As a user starts it, with {@code javaOptions} after those in JAVA_OPTS. */
    static Child region(Path jar, Path data, String javaOptions) throws IOException {
        ProcessBuilder command =
                new ProcessBuilder("bin/zcics", "run", jar.toString(), "--port", "0", "--data", data.toString());
        command.environment().put("JAVA_HOME", JAVA_HOME.toString());
        command.environment().merge("JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
        return new Child(command);
    }

    static Child java(String classPath, Class<?> main, String... arguments) throws IOException {
        String[] java = {tool("java"), "-cp", classPath, main.getName()};
        return new Child(new ProcessBuilder(ArrayUtils.addAll(java, arguments)));
    }

    private static String tool(String name) {
        return JAVA_HOME.resolve("bin").resolve(name).toString();
    }

    int port() {
        return Integer.parseInt(find(PORT, firstLine));
    }

    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** What a full collection leaves on the heap. */
    long liveBytes() throws IOException {
        Process jcmd = new ProcessBuilder(tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram").start();
        return Long.parseLong(
                find(HISTOGRAM_TOTAL, new String(jcmd.getInputStream().readAllBytes(), UTF_8)));
    }

    private static String find(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("unexpected output: " + text);
        }
        return matcher.group(1);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
