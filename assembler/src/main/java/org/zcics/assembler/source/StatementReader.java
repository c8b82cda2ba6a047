package org.zcics.assembler.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.math.NumberUtils;

/** Cuts a file's lines into statements by HLASM's column rules. No macro is expanded and no variable substituted. */
public final class StatementReader {
    /** Their expressions may hold blanks between parentheses. */
    private static final Set<String> CONDITIONAL = Set.of(
            "AIF", "AIFB", "AGO", "AGOB", "SETA", "SETB", "SETC", "ACTR", "AELSEIF", "AWHILE", "AUNTIL", "ACASE");

    private static final int RECORD_LENGTH = 80;

    private final SourceFile file;
    private final Consumer<Diagnostic> findings;

    /** The begin, end and continue columns, which ICTL may change; 0 for the last if no line is continued. */
    private int beginColumn = 1;

    private int endColumn = 71;
    private int continueColumn = 16;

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
        text = isWidenedByTabs(line) ? file.line(line) : field(line, beginColumn - 1);
        starts[0] = 0;
        columns[0] = beginColumn;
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
        if (operation.equals("ICTL") && line == 1) {
            setColumns(operands.text.toString());
        }
        return new Statement(
                positionOf(operationStart),
                text.substring(nameStart, nameEnd),
                operation,
                operands.text.toString(),
                lineCount,
                operands.segments());
    }

    private void setColumns(String operands) {
        int[] values =
                Operands.split(operands).stream().mapToInt(NumberUtils::toInt).toArray();
        int begin = values.length > 0 ? values[0] : 0;
        int end = values.length > 1 ? values[1] : endColumn;
        int resume = values.length > 2 ? values[2] : 0;
        boolean continues = resume > begin && resume <= 40 && end < RECORD_LENGTH;
        if (values.length > 3
                || begin < 1
                || begin > 40
                || end < 41
                || end > RECORD_LENGTH
                || (values.length > 2 && !continues)) {
            report(
                    Fault.RANGE,
                    file.at(1, 1),
                    "ICTL takes a begin column of 1 to 40, an end column of 41 to 80, and a continue column between the begin column and 40");
        } else {
            beginColumn = begin;
            endColumn = end;
            continueColumn = resume;
        }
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
        return whole.substring(Math.min(start, whole.length()), Math.min(endColumn, whole.length()));
    }

    private boolean isMarked(int line) {
        String whole = file.line(line);
        return continueColumn > 0 && !isBlankAt(whole, endColumn + 1) && !isWidenedByTabs(line);
    }

    private static boolean isBlankAt(String line, int column) {
        return line.length() < column || line.charAt(column - 1) == ' ';
    }

    /** Whether text runs through the end column only because its author's tabs were narrower than eight columns. */
    private boolean isWidenedByTabs(int line) {
        if (!file.hadTabs(line) || indent(line + 1) + 1 == continueColumn) {
            return false;
        }
        String whole = file.line(line);
        int before = isBlankAt(whole, endColumn) ? 0 : 1;
        int after = isBlankAt(whole, endColumn + 2) ? 0 : 1;
        return whole.length() != RECORD_LENGTH ? before + after > 0 : before > 0 && !isBlankAt(whole, endColumn + 1);
    }

    /** The index of the first character in columns 1 to 71, or 71 when they are blank. */
    private int indent(int line) {
        String whole = field(line, beginColumn - 1);
        return whole.isBlank()
                ? endColumn
                : beginColumn - 1 + whole.length() - whole.stripLeading().length();
    }

    /** A box of asterisks often reaches column 72; it must not swallow the statement below it. */
    private boolean continuesComment(int line) {
        if (!isMarked(line) || line >= file.lines().size()) {
            return false;
        }
        int indent = indent(line + 1);
        return indent + 1 == continueColumn
                || (indent >= continueColumn && file.line(line).charAt(endColumn - 1) == ' ');
    }

    private void join(boolean freeForm) {
        if (!isMarked(first)) {
            return;
        }
        StringBuilder joined = new StringBuilder(text);
        for (int line = first; isMarked(line); line++) {
            int indent = indent(line + 1);
            boolean deliberate = file.line(line).charAt(endColumn - 1) == ' ';
            if (line == file.lines().size()
                    || (indent + 1 < continueColumn && !(freeForm && deliberate && indent > 0))) {
                String cause =
                        line == file.lines().size() ? "the file ends here" : "the next line starts before column 16";
                report(
                        Fault.STRAY_TEXT,
                        file.at(line, endColumn + 1),
                        "text in column 72 continues this statement, but " + cause
                                + "; end the line by column 71, or continue it in column 16");
                break;
            }
            if (lineCount == starts.length) {
                starts = Arrays.copyOf(starts, 2 * lineCount);
                columns = Arrays.copyOf(columns, 2 * lineCount);
            }
            int start = Math.min(indent, continueColumn - 1);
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

        int index = start;
        while (index < text.length()) {
            char c = text.charAt(index);
            if (c == ' ' && !(conditional && depth > 0)) {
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
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            index = Operands.skipString(text, index) + 1;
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
        if (line == lineCount || skipBlanks(starts[line]) == text.length()) {
            return;
        }
        String above = file.line(first + line - 1);
        if (!isBlankAt(above, endColumn)
                && !isBlankAt(above, endColumn + 2)
                && above.stripTrailing().length() != RECORD_LENGTH) {
            report(
                    Fault.LOST_OPERANDS,
                    file.at(first + line - 1, endColumn + 1),
                    "this remark runs through column 72, so the next line is read as a remark too");
        } else if (startsKeyword(starts[line])) {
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
