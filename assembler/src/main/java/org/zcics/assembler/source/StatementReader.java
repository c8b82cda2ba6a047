package org.zcics.assembler.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Cuts a file's lines into statements by HLASM's column rules. No macro is expanded and no variable substituted. */
public final class StatementReader {
    /** Their expressions may hold blanks between parentheses. */
    private static final Set<String> CONDITIONAL = Set.of(
            "AIF", "AIFB", "AGO", "AGOB", "SETA", "SETB", "SETC", "ACTR", "AELSEIF", "AWHILE", "AUNTIL", "ACASE");

    private static final int END_COLUMN = 71;
    private static final int CONTINUE_INDEX = 15;

    private final SourceFile file;
    private final Consumer<Diagnostic> findings;

    /** The first line of the statement being read. */
    private int first;

    /** Its lines, joined; {@code starts} holds where each begins in {@code text}, and {@code columns} in the file. */
    private String text = "";

    private int[] starts = new int[1];
    private int[] columns = new int[1];
    private int lineCount;

    public StatementReader(SourceFile file, Consumer<Diagnostic> findings) {
        this.file = file;
        this.findings = findings;
    }

    /** All statements of {@code file}, comments included, up to its last line. */
    public static List<Statement> read(SourceFile file, Diagnostics diagnostics) {
        StatementReader reader = new StatementReader(file, diagnostics::add);
        List<Statement> statements = new ArrayList<>();
        for (int line = 1; line <= file.lines().size(); line += reader.lineCount) {
            statements.add(reader.readAt(line));
        }
        return statements;
    }

    /** The statement that starts on the line with this number. */
    public Statement readAt(int line) {
        first = line;
        lineCount = 1;
        text = field(line, 0);
        starts[0] = 0;
        columns[0] = 1;
        if (text.startsWith("*") || text.startsWith(".*") || text.isBlank()) {
            while (!text.isBlank() && continuesComment(line + lineCount - 1)) {
                lineCount++;
            }
            return Statement.comment(file.at(line, 1), text.stripTrailing(), lineCount);
        }
        int nameStart = nameStart();
        int nameEnd = fieldEnd(nameStart);
        int operationStart = skipBlanks(nameEnd);
        join(text.regionMatches(true, operationStart, "EXEC ", 0, 5));
        if (lineCount > 1) {
            nameEnd = fieldEnd(nameStart);
            operationStart = skipBlanks(nameEnd);
        }
        if (operationStart == text.length()) {
            report(
                    Fault.NO_OPERATION,
                    file.at(line, 1),
                    "this statement has a name but no operation; an operation must not start in column 1");
            return Statement.comment(file.at(line, 1), text.stripTrailing(), lineCount);
        }
        int operationEnd = fieldEnd(operationStart);
        String operation = text.substring(operationStart, operationEnd)
                .toUpperCase(Locale.ROOT)
                .intern();
        Field operands = new Field();
        if (operation.equals("EXEC")) {
            readFreeForm(skipBlanks(operationEnd), operands);
        } else {
            readOperands(skipBlanks(operationEnd), CONDITIONAL.contains(operation), operands);
        }
        return new Statement(
                positionOf(operationStart),
                text.substring(nameStart, nameEnd),
                operation,
                operands.text.toString(),
                lineCount,
                operands.segments());
    }

    private void report(Fault fault, Position position, String message) {
        findings.accept(fault.at(position, message));
    }

    /** z390 lets a colon mark a name that does not start in column 1. */
    private int nameStart() {
        int start = skipBlanks(0);
        return text.startsWith(":", start) ? start + 1 : 0;
    }

    private String field(int line, int start) {
        String whole = file.line(line);
        return whole.substring(Math.min(start, whole.length()), Math.min(END_COLUMN, whole.length()));
    }

    private boolean isMarked(int line) {
        String whole = file.line(line);
        return whole.length() > END_COLUMN && whole.charAt(END_COLUMN) != ' ';
    }

    /** The index of the first character in columns 1 to 71, or 71 when they are blank. */
    private int indent(int line) {
        String whole = field(line, 0);
        return whole.isBlank()
                ? END_COLUMN
                : whole.length() - whole.stripLeading().length();
    }

    /** A box of asterisks often reaches column 72; it must not swallow the statement below it. */
    private boolean continuesComment(int line) {
        if (!isMarked(line) || line >= file.lines().size()) {
            return false;
        }
        int indent = indent(line + 1);
        return indent == CONTINUE_INDEX
                || (indent > CONTINUE_INDEX && file.line(line).charAt(END_COLUMN - 1) == ' ');
    }

    private void join(boolean freeForm) {
        if (!isMarked(first)) {
            return;
        }
        StringBuilder joined = new StringBuilder(text);
        for (int line = first; isMarked(line); line++) {
            int indent = indent(line + 1);
            boolean deliberate = file.line(line).charAt(END_COLUMN - 1) == ' ';
            if (line == file.lines().size() || (indent < CONTINUE_INDEX && !(freeForm && deliberate && indent > 0))) {
                String cause =
                        line == file.lines().size() ? "the file ends here" : "the next line starts before column 16";
                report(
                        Fault.STRAY_TEXT,
                        file.at(line, END_COLUMN + 1),
                        "text in column 72 continues this statement, but " + cause
                                + "; end the line by column 71, or continue it in column 16");
                break;
            }
            if (lineCount == starts.length) {
                starts = Arrays.copyOf(starts, 2 * lineCount);
                columns = Arrays.copyOf(columns, 2 * lineCount);
            }
            int start = Math.min(indent, CONTINUE_INDEX);
            starts[lineCount] = joined.length();
            columns[lineCount++] = start + 1;
            joined.append(field(line + 1, start));
        }
        text = joined.toString();
    }

    /** The end of a name or an operation. A subscript or a created symbol in it may hold blanks. */
    private int fieldEnd(int start) {
        int blank = text.indexOf(' ', start);
        int end = blank < 0 ? text.length() : blank;
        if (text.lastIndexOf('(', end) < start || text.lastIndexOf('&', end) < start) {
            return end;
        }
        int balanced = Operands.find(text, start, ' ');
        return balanced == text.length() ? end : balanced;
    }

    private int skipBlanks(int start) {
        int index = start;
        while (index < text.length() && text.charAt(index) == ' ') {
            index++;
        }
        return index;
    }

    /** Which of the statement's lines holds the character at {@code index} of the joined text. */
    private int lineOf(int index) {
        int found = Arrays.binarySearch(starts, 0, lineCount, index);
        return found >= 0 ? found : -found - 2;
    }

    private Position positionOf(int index) {
        int line = lineOf(index);
        return file.at(first + line, columns[line] + index - starts[line]);
    }

    private void readFreeForm(int start, Field operands) {
        for (int line = lineOf(start); line < lineCount; line++) {
            boolean last = line + 1 == lineCount;
            operands.add(Math.max(start, starts[line]), last ? text.length() : starts[line + 1]);
            operands.text.append(last ? "" : "\n");
        }
    }

    private void readOperands(int start, boolean conditional, Field operands) {
        int from = start;
        int depth = 0;
        boolean quoted = false;
        int index = start;
        while (index < text.length()) {
            char c = text.charAt(index);
            if (c == '\'') {
                quoted = !quoted && !Operands.isAttributeQuote(text, index);
            } else if (!quoted && c == ' ' && !(conditional && depth > 0)) {
                int next = lineOf(index - 1) + 1;
                if (next == lineCount || text.charAt(index - 1) != ',') {
                    warnOfLostOperands(next);
                    break;
                }
                operands.add(from, index);
                from = starts[next];
                index = from;
                if (index < text.length() && text.charAt(index) == ' ') {
                    from = resumeAfterIndent(next);
                    index = from;
                }
                continue;
            } else if (!quoted) {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
            index++;
        }
        operands.add(from, index);
    }

    /** After a comma, HLASM takes a line that starts right of column 16 for remarks, and drops all that follows. */
    private int resumeAfterIndent(int line) {
        int start = skipBlanks(starts[line]);
        if (start < text.length() && startsKeyword(start)) {
            report(Fault.CONTINUATION, positionOf(start), "continued operands must start in column 16");
            return start;
        }
        return text.length();
    }

    private void warnOfLostOperands(int line) {
        if (line < lineCount && startsKeyword(starts[line])) {
            report(
                    Fault.LOST_OPERANDS,
                    positionOf(starts[line]),
                    "this is read as a remark, because the operands on the line above do not end with a comma");
        }
    }

    private boolean startsKeyword(int index) {
        int end = Operands.symbolEnd(text, index);
        return end > index && end < text.length() && text.charAt(end) == '=';
    }

    /** The operand field, with a record of where its parts came from. */
    private final class Field {
        private final StringBuilder text = new StringBuilder();
        private int[] segments = new int[3];
        private int used;

        void add(int start, int end) {
            for (int from = start; from < end; ) {
                int line = lineOf(from);
                int to = line + 1 < lineCount ? Math.min(end, starts[line + 1]) : end;
                if (used == segments.length) {
                    segments = Arrays.copyOf(segments, 2 * used);
                }
                segments[used++] = text.length();
                segments[used++] = first + line;
                segments[used++] = columns[line] + from - starts[line];
                text.append(StatementReader.this.text, from, to);
                from = to;
            }
        }

        int[] segments() {
            return used == segments.length ? segments : Arrays.copyOf(segments, used);
        }
    }
}
