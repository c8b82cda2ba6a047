package org.zcics.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;

/** Applies the reference format to one file: drops all that is not program text, and joins continued lines. */
final class LineReader {
    private static final int CARD = 80;

    private static final Pattern OPTIONS = words("(?:\\d.{5})? *(?:CBL|PROCESS)(?: |$)");
    private static final Pattern OPTION = Pattern.compile("[^ ,;(]++(?: *+\\([^)]*+\\)?)?");
    private static final Pattern SOURCE_FORMAT =
            words("(?:.{6})?? *(?:>> *SOURCE(?: +FORMAT)?(?: +IS)? +|\\$ *SET +SOURCEFORMAT *[(\"']+)(FREE|FIXED)");
    private static final Pattern LISTING_CONTROL =
            words("(?:EJECT|SKIP[123]|TITLE +(?:'.*'|\".*\")) *\\.?|\\*(?:CBL|CONTROL) .*");
    private static final Pattern IDENTIFICATION = words("ID(?:ENTIFICATION)? +DIVISION|PROGRAM-ID");
    private static final Pattern COMMENT_PARAGRAPH =
            words("(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS) *(?:\\.| |$)");
    private static final Pattern AFTER_IDENTIFICATION =
            words("(?:ENVIRONMENT|DATA|PROCEDURE) +DIVISION|[A-Z-]+ +SECTION *\\.|END +PROGRAM|COPY |REPLACE ");
    private static final Pattern DEBUGGING_MODE = words("\\bDEBUGGING +MODE\\b");

    private final SourceFile file;
    private final Diagnostics diagnostics;
    private final List<Line> lines = new ArrayList<>();
    private final List<Token> options = new ArrayList<>();
    private Form form;
    private boolean debugging;
    private boolean inIdentification;

    /** In a comment entry, the column left of which a header ends it; else 0. */
    private int commentEntryMargin;

    LineReader(SourceFile file, Form otherwise, boolean debugging, Diagnostics diagnostics) {
        this.file = file;
        this.form = Form.of(file, otherwise);
        this.debugging = debugging;
        this.diagnostics = diagnostics;
    }

    private static Pattern words(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    }

    List<Line> read() {
        for (int number = 1; number <= file.lines().size(); number++) {
            // Text that has been through a web page or a printer has these in place of blanks.
            String line = file.line(number).replace('\f', ' ');
            int literal = StringUtils.indexOfAny(line, "'\"");
            int end = literal < 0 ? line.length() : literal;
            read(number, line.substring(0, end).replace(Line.NO_BREAK_SPACE, ' ') + line.substring(end));
        }
        return lines;
    }

    List<Token> options() {
        return options;
    }

    Form form() {
        return form;
    }

    /** Whether debugging lines are program text. */
    boolean debugging() {
        return debugging;
    }

    private void read(int number, String line) {
        Matcher format = SOURCE_FORMAT.matcher(line);
        if (format.lookingAt() && !line.stripLeading().startsWith("*")) {
            form = Form.valueOf(format.group(1).toUpperCase(Locale.ROOT));
            return;
        }
        String text = form == Form.FREE ? line : withinMargin(number, line);
        Matcher optionLine = OPTIONS.matcher(text);
        if (lines.isEmpty() && optionLine.lookingAt()) {
            readOptions(number, text, optionLine.end());
        } else if (form == Form.FREE) {
            // No statement starts with an asterisk, so one in the first column can only mean a comment.
            if (!text.startsWith("*") && !text.startsWith("      *")) {
                add(number, text, 0);
            }
        } else if (text.length() > Form.INDICATOR) {
            readFixed(number, text);
        }
    }

    /** A tab may have been narrower than we take it to be, so text that it pushes past the margin is kept. */
    private String withinMargin(int number, String line) {
        if (line.length() <= Form.MARGIN) {
            return line;
        }
        boolean hasIdentification = line.length() == CARD && StringUtils.isAlphanumeric(line.substring(Form.MARGIN));
        return file.hadTabs(number) && !hasIdentification ? line : line.substring(0, Form.MARGIN);
    }

    private void readOptions(int number, String text, int start) {
        Matcher option = OPTION.matcher(text).region(start, text.length());
        while (option.find()) {
            String word = option.group().replaceFirst(" +\\(", "(").toUpperCase(Locale.ROOT);
            options.add(new Token(Token.Kind.WORD, word, file.at(number, option.start() + 1), false, true));
        }
    }

    private void readFixed(int number, String text) {
        char indicator = text.charAt(Form.INDICATOR);
        switch (indicator) {
            case '*', '/' -> {}
            case ' ' -> add(number, StringUtils.rightPad(text, Form.MARGIN), Form.AREA_A);
            case 'D', 'd' -> {
                if (debugging) {
                    add(number, StringUtils.rightPad(text, Form.MARGIN), Form.AREA_A);
                }
            }
            case '-' -> {
                if (commentEntryMargin == 0) {
                    continueLine(number, StringUtils.rightPad(text, Form.MARGIN), Form.AREA_A);
                }
            }
            case '$', '>' -> refuseDirective(number, Form.INDICATOR, text);
            default ->
                diagnostics.report(
                        Codes.INDICATOR,
                        file.at(number, Form.INDICATOR + 1),
                        "column 7 holds '" + indicator + "', not a blank, *, /, - or D; program text starts in"
                                + " column 8, unless >>SOURCE FORMAT FREE comes before it");
        }
    }

    private void refuseDirective(int number, int start, String text) {
        diagnostics.report(
                Codes.DIRECTIVE,
                file.at(number, start + 1),
                "the directive " + text.substring(start).strip() + " is not supported");
    }

    private void add(int number, String line, int from) {
        String text = line.substring(from).strip();
        int start = line.indexOf(text, from);
        if (text.isEmpty()
                || text.startsWith("*>")
                || LISTING_CONTROL.matcher(text).matches()
                || isCommentEntry(text, start)) {
            return;
        }
        if (text.startsWith(">>")) {
            if (!text.toUpperCase(Locale.ROOT).startsWith(">>D ")) {
                refuseDirective(number, start, line);
            } else if (debugging) {
                add(number, line, start + ">>D ".length());
            }
            return;
        }
        if (form == Form.FREE && !lines.isEmpty() && last().reopenLiteral()) {
            continueLine(number, line, start);
            return;
        }
        Line added = new Line(form);
        added.append(line.substring(start), file.at(number, start + 1));
        lines.add(added);
        debugging |= !StringUtils.containsAny(text, '\'', '"')
                && DEBUGGING_MODE.matcher(added.text()).find();
    }

    private boolean isCommentEntry(String text, int start) {
        if (commentEntryMargin != 0 && start >= commentEntryMargin) {
            return true;
        }
        if (IDENTIFICATION.matcher(text).lookingAt()) {
            inIdentification = true;
            commentEntryMargin = 0;
        } else if (inIdentification && COMMENT_PARAGRAPH.matcher(text).lookingAt()) {
            commentEntryMargin = form == Form.FIXED && start < Form.AREA_B ? Form.AREA_B : Integer.MAX_VALUE;
        } else if (inIdentification && AFTER_IDENTIFICATION.matcher(text).lookingAt()) {
            inIdentification = Strings.CI.startsWithAny(text, "COPY ", "REPLACE ");
            commentEntryMargin = 0;
        }
        return commentEntryMargin != 0;
    }

    private void continueLine(int number, String line, int from) {
        String text = line.substring(from).stripLeading();
        int start = line.length() - text.length();
        if (text.isEmpty()) {
            return;
        }
        if (lines.isEmpty()) {
            diagnostics.report(Codes.CONTINUATION, file.at(number, from), "there is no line for this one to continue");
            return;
        }
        Line continued = last();
        char first = text.charAt(0);
        if (continued.openQuote() != 0) {
            if (first == continued.openQuote()) {
                start++;
            } else {
                diagnostics.report(
                        Codes.CONTINUATION,
                        file.at(number, start + 1),
                        "the continuation of a literal must start with its quote, " + continued.openQuote());
            }
        } else if (Line.isQuote(first) && continued.last() == first && text.startsWith("" + first + first)) {
            // The margin fell between the two halves of a doubled quote.
            start++;
        } else {
            continued.stripTrailing();
            if (Line.isQuote(first) && Line.isQuote(continued.last())) {
                continued.append(" ", file.at(number, start));
            }
        }
        continued.append(line.substring(start), file.at(number, start + 1));
    }

    private Line last() {
        return lines.get(lines.size() - 1);
    }
}
