package org.zcics.services.terminal.local;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.services.terminal.Terminals;

/** A text file that types, presses keys, and shows or checks screens. */
public final class Script {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final String END_OF_FILE = "\u001A";

    private record Statement(int line, Consumer<Run> action) {}

    private final String name;
    private final List<Statement> statements;

    private Script(String name, List<Statement> statements) {
        this.name = name;
        this.statements = statements;
    }

    /** Reads UTF-8, or UTF-16 that starts with a byte-order mark. */
    public static Script read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileFormatException(file.toString(), "a script is a file, and this is a folder");
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        char start = bytes.remaining() < Character.BYTES ? 0 : bytes.getChar(0);
        Charset charset = start == BYTE_ORDER_MARK || Character.reverseBytes(start) == BYTE_ORDER_MARK ? UTF_16 : UTF_8;
        try {
            String text = charset.newDecoder().decode(bytes).toString();
            if (text.indexOf(0) < 0) {
                return parse(file.toString(), StringUtils.strip(text, BYTE_ORDER_MARK + END_OF_FILE));
            }
        } catch (CharacterCodingException e) {
            // Reported below, like the nulls of UTF-16 without a mark.
        }
        throw new FileFormatException(file.toString(), "the script is not UTF-8 text; save it as that");
    }

    /** Throws {@link OperatorException} with a line for each statement that is wrong. */
    static Script parse(String name, String text) {
        List<Statement> statements = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            ScriptParser parser = new ScriptParser(line);
            try {
                if (!parser.atEnd()) {
                    statements.add(new Statement(number, parser.statement()));
                }
            } catch (OperatorException e) {
                errors.add(name + ":" + number + ":" + parser.column() + ": error: " + e.getMessage());
            }
        }
        if (statements.isEmpty() && errors.isEmpty()) {
            errors.add(name + ": error: the script has no statements");
        }
        if (!errors.isEmpty()) {
            throw new OperatorException(String.join("\n", errors));
        }
        return new Script(name, statements);
    }

    /** Throws {@link OperatorException}, with the line and the screen, at the first statement that fails. */
    public void run(Terminals terminals, PrintWriter out) {
        Run run = new Run(terminals, out);
        int line = 0;
        try {
            for (Statement statement : statements) {
                line = statement.line();
                statement.action().accept(run);
            }
            // The last key's task must be allowed to finish.
            run.operator().rows();
        } catch (OperatorException e) {
            throw new OperatorException(name + ":" + line + ": error: " + e.getMessage() + "\n"
                    + run.operator().picture());
        } finally {
            run.operators.values().forEach(Operator::close);
        }
    }

    /** What the statements of one run act on. */
    static final class Run {
        private final Terminals terminals;
        private final PrintWriter out;
        private final Map<Integer, Operator> operators = new HashMap<>();
        private Duration patience = Operator.DEFAULT_PATIENCE;
        private Operator operator;

        private Run(Terminals terminals, PrintWriter out) {
            this.terminals = terminals;
            this.out = out;
            operator = new Operator(terminals);
            operators.put(1, operator);
        }

        Operator operator() {
            return operator.patience(patience);
        }

        void turnTo(int terminal) {
            operator = operators.computeIfAbsent(terminal, number -> new Operator(terminals));
        }

        void patience(Duration limit) {
            patience = limit;
        }

        void show() {
            operator().rows();
            out.println(operator.picture());
        }
    }
}
