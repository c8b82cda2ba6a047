package org.zcics.assembler.resource;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.resource.CardText.Clause;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;

/** Cuts IDCAMS input into statements: comments and job control go, and lines that end in - or + are joined. */
final class AmsStatements {
    private final SourceFile file;
    private boolean inComment;

    private AmsStatements(SourceFile file) {
        this.file = file;
    }

    static List<List<Clause>> of(SourceFile file, Diagnostics diagnostics) {
        AmsStatements reader = new AmsStatements(file);
        List<List<Clause>> statements = new ArrayList<>();
        CardText text = new CardText(file);
        int commentStart = 0;
        for (int line = 1; line <= file.lines().size(); line++) {
            commentStart = reader.inComment ? commentStart : line;
            String card = reader.withoutComments(line).stripTrailing();
            boolean continued = card.endsWith("-") || card.endsWith("+");
            String piece = (continued ? StringUtils.chop(card) : card).stripLeading();
            // After a +, a word goes on at the first character of the next line.
            text.append(
                    card.endsWith("+") ? piece : piece + " ",
                    line,
                    card.length() - card.stripLeading().length() + 1);
            if (!continued && !card.isEmpty()) {
                statements.add(text.clauses());
                text = new CardText(file);
            }
        }
        if (reader.inComment) {
            diagnostics.report(Problems.SYNTAX, file.at(commentStart, 1), "this comment lacks its */");
        }
        statements.add(text.clauses());
        statements.removeIf(List::isEmpty);
        return statements;
    }

    private String withoutComments(int line) {
        String card = CardText.card(file, line);
        if (!inComment && (card.startsWith("//") || (card.equals("/*") && endsJobInput(line)))) {
            return "";
        }
        StringBuilder kept = new StringBuilder();
        while (kept.length() < card.length()) {
            if (card.startsWith(inComment ? "*/" : "/*", kept.length())) {
                inComment = !inComment;
                kept.append("  ");
            } else {
                kept.append(inComment ? ' ' : card.charAt(kept.length()));
            }
        }
        return kept.toString();
    }

    /** Whether a slash and an asterisk alone on a line are job control's delimiter, and not the start of a comment. */
    private boolean endsJobInput(int line) {
        for (String later : file.lines().subList(line, file.lines().size())) {
            if (later.contains("/*")) {
                return true;
            }
            if (later.contains("*/")) {
                return false;
            }
        }
        return true;
    }
}
