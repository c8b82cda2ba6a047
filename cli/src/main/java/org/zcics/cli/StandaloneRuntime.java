package org.zcics.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.application.ApplicationBuilder;

/** What {@code --standalone} adds to a jar: the libraries that {@code zcicsc} itself was started from, less those that compile. */
final class StandaloneRuntime {
    private static final String OWN_JAR = "zcics-cli.jar";
    private static final Pattern UNWANTED_JARS =
            Pattern.compile("(zcics-(assembler|cobol|jit|compiler|api)|asm(-\\w+)?)\\.jar");
    private static final Pattern UNWANTED_ENTRIES = Pattern.compile(String.join(
            "|",
            "org/zcics/cli/(Zcicsc|CompileCommand|AssembleCommand|Disassembl|StandaloneRuntime|Rehearsal|Completions).*",
            "(.*/)?module-info\\.class",
            "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]*\\.(SF|RSA|DSA|EC)|native-image/.*)"));

    /** Lists that each library adds its own lines to. */
    private static final Pattern LISTS = Pattern.compile("META-INF/(services/.*|io\\.netty\\.versions\\.properties)");

    private static final Pattern LEGAL = Pattern.compile("(?i)(META-INF/)?[^/]*(LICENSE|NOTICE)[^/]*");

    private static final Map<String, String> ATTRIBUTES = Map.of(
            "Main-Class", Standalone.class.getName(),
            "Multi-Release", "true",
            // For SQLite's library, which Java 24 and later would warn of.
            "Enable-Native-Access", "ALL-UNNAMED");

    private final Map<String, byte[]> files = new HashMap<>();

    private StandaloneRuntime() {}

    static void addTo(ApplicationBuilder application) throws IOException {
        StandaloneRuntime runtime = new StandaloneRuntime();
        for (Path library : libraries()) {
            runtime.read(library);
        }
        application.carry(runtime.files, ATTRIBUTES);
    }

    /** In the order of their names, so that the result does not depend on the file system. */
    private static List<Path> libraries() throws IOException {
        Path own;
        try {
            own = Path.of(Standalone.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find " + OWN_JAR + ": " + e.getMessage(), e);
        }
        if (!own.endsWith(OWN_JAR)) {
            throw new IOException("--standalone copies the lib folder of zcics, so it works only through bin/zcicsc");
        }
        try (Stream<Path> jars = Files.list(own.resolveSibling(""))) {
            return jars.filter(jar -> nameOf(jar).endsWith(".jar")
                            && !UNWANTED_JARS.matcher(nameOf(jar)).matches())
                    .sorted()
                    .toList();
        }
    }

    private static String nameOf(Path jar) {
        return String.valueOf(jar.getFileName());
    }

    private void read(Path library) throws IOException {
        try (ZipFile jar = new ZipFile(library.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory()
                        && !UNWANTED_ENTRIES.matcher(entry.getName()).matches()) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        add(library, entry.getName(), content.readAllBytes());
                    }
                }
            }
        }
    }

    private void add(Path library, String name, byte[] content) {
        if (LISTS.matcher(name).matches()) {
            files.merge(name, ArrayUtils.add(content, (byte) '\n'), ArrayUtils::addAll);
        } else if (LEGAL.matcher(name).matches()) {
            String folder = "META-INF/licenses/" + StringUtils.substringBeforeLast(nameOf(library), ".");
            files.put(folder + "/" + name.substring(name.indexOf('/') + 1), content);
        } else {
            files.putIfAbsent(name, content);
        }
    }
}
