package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.application.Application;
import org.zcics.tests.fixture.Sources;

/**
 * Assembler programs, written for a list of commands, that run one of them each time that they are linked to. The
 * commands name the {@link Field}s of the COMMAREA, and are compiled with the application in {@code data/application}.
 */
final class Probe {
    /** Few enough for one base register. */
    private static final int COMMANDS_IN_PROGRAM = 16;

    private static final int CONTINUATION_COLUMN = 72;
    private static final int CONTINUED_FROM = 16;

    /** The COMMAREA. The first ones are copies of the EIB's fields. */
    enum Field {
        RESP("F"),
        RESP2("F"),
        NUM("F"),
        NUM2("F"),
        NUM3("F"),
        LEN("H"),
        HALF("H"),
        WIDE("XL8"),
        RCODE("XL6"),
        FN("XL2"),
        DS("CL8"),
        RSRCE("CL8"),
        KEY("CL8"),
        AREA("CL48"),
        STEP("XL1");

        private final String type;

        Field(String type) {
            this.type = type;
        }

        int length() {
            return type.length() == 1 ? (type.equals("F") ? 4 : 2) : Integer.parseInt(type.substring(2));
        }

        int offset() {
            return Stream.of(values()).limit(ordinal()).mapToInt(Field::length).sum();
        }

        boolean isText() {
            return type.startsWith("C");
        }
    }

    static final int LENGTH = Field.STEP.offset() + 1;

    private final List<String> commands;
    private final Application application;

    /** Instructions may follow a command, each after a semicolon. */
    Probe(Collection<String> commands, String dialect) {
        this.commands = List.copyOf(new LinkedHashSet<>(commands));
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "probe");
            for (int first = 0; first < this.commands.size(); first += COMMANDS_IN_PROGRAM) {
                List<String> own =
                        this.commands.subList(first, Math.min(first + COMMANDS_IN_PROGRAM, this.commands.size()));
                Files.write(folder.resolve(program(first) + ".asm"), source(program(first), own));
            }
            application = Sources.application(
                    folder, Sources.resource("data/application").toString(), "--dialect", dialect);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Application application() {
        return application;
    }

    private static String program(int command) {
        return "PROBE" + command / COMMANDS_IN_PROGRAM;
    }

    String program(String command) {
        assertThat(commands).contains(command);
        return program(commands.indexOf(command));
    }

    int step(String command) {
        return commands.indexOf(command) % COMMANDS_IN_PROGRAM;
    }

    private static List<String> source(String name, List<String> commands) {
        List<String> lines = new ArrayList<>(List.of("FIELDS DSECT"));
        Stream.of(Field.values()).forEach(field -> lines.add(field + " DS " + field.type));
        lines.addAll(List.of(name + " CSECT", " L 9,DFHEICAP", " USING FIELDS,9"));
        for (int step = 0; step < commands.size(); step++) {
            String[] parts = commands.get(step).split(";", -1);
            lines.addAll(List.of(" CLI STEP," + step, " BNE NOT" + step));
            lines.addAll(continued(" EXEC CICS " + parts[0].strip() + " NOHANDLE"));
            lines.addAll(List.of(parts).subList(1, parts.length));
            lines.add("NOT" + step + " DS 0H");
        }
        Stream.of(Field.RESP, Field.RESP2, Field.RCODE, Field.FN, Field.DS, Field.RSRCE)
                .forEach(field -> lines.add(" MVC " + field + ",EIB" + field));
        lines.addAll(List.of(" EXEC CICS RETURN", " END"));
        return lines;
    }

    private static List<String> continued(String statement) {
        List<String> lines = new ArrayList<>();
        String rest = statement;
        while (rest.length() >= CONTINUATION_COLUMN - 1) {
            int cut = rest.lastIndexOf(' ', CONTINUATION_COLUMN - 2);
            lines.add(StringUtils.rightPad(rest.substring(0, cut), CONTINUATION_COLUMN - 1) + "X");
            rest = " ".repeat(CONTINUED_FROM - 2) + rest.substring(cut);
        }
        lines.add(rest);
        return lines;
    }
}
