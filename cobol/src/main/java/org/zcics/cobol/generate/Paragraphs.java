package org.zcics.cobol.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.model.Statement;

/**
 * The labels of a program's paragraphs, and the transfers between them.
 *
 * <p>As in IBM's code, PERFORM has no stack. The last paragraph of each range has an exit cell, which says where its
 * end leads: it holds the distance from the next paragraph, so that zero means falling through. A PERFORM saves the
 * cell, sets it to its own return point, and restores it there.
 */
final class Paragraphs {
    private final Code code;
    private final Frame frame;
    private final List<Program.Paragraph> all;
    private final List<String> starts = new ArrayList<>();
    private final List<String> ends = new ArrayList<>();
    private final Map<Integer, Address> exits = new HashMap<>();

    /** For each paragraph that ALTER names, a word that is zero until it holds where its GO TO leads. */
    private final Map<Integer, Address> alterations = new LinkedHashMap<>();

    private int current;

    Paragraphs(Context context) {
        code = context.code();
        frame = context.frame();
        all = context.program().body().paragraphs();
        for (int index = 0; index <= all.size(); index++) {
            starts.add(code.newLabel());
            ends.add(code.newLabel());
        }
        context.program()
                .body()
                .rangeEnds()
                .forEach(name -> exits.computeIfAbsent(name.span().last(), unused -> frame.cell()));
        context.program()
                .body()
                .altered()
                .forEach(name -> alterations.computeIfAbsent(name.span().first(), unused -> code.staticWord()));
    }

    void write(Consumer<List<Statement>> sentences) {
        for (current = 0; current < all.size(); current++) {
            code.blame(all.get(current).position());
            code.mark(starts.get(current));
            all.get(current).sentences().forEach(sentences);
            code.mark(ends.get(current));
            Address exit = exits.get(current);
            if (exit != null) {
                code.emit("LARL", 14, starts.get(current + 1));
                code.access("ALY", 14, exit);
                code.emit("BR", 14);
            }
        }
        code.mark(starts.get(current));
    }

    String label(ProcedureName name) {
        return starts.get(name.span().first());
    }

    String paragraphEnd() {
        return ends.get(current);
    }

    String sectionEnd() {
        int last = current;
        while (last + 1 < all.size()
                && all.get(last + 1).section() == all.get(current).section()) {
            last++;
        }
        return ends.get(last);
    }

    void perform(Statement.Perform perform) {
        int last = perform.last().span().last();
        Address exit = Objects.requireNonNull(exits.get(last));
        Address saved = frame.cell();
        String back = code.newLabel();
        copyWord(saved, exit);
        code.emit("IILF", 0, back + "-" + starts.get(last + 1));
        code.access("STY", 0, exit);
        // The link is not used, but it tells the translator that this is a call.
        code.emit("BRASL", 14, label(perform.first()));
        code.mark(back);
        copyWord(exit, saved);
    }

    void goTo(List<ProcedureName> target) {
        Address altered = alterations.get(current);
        if (altered != null) {
            code.access("LT", 14, altered);
            code.emit("BCR", Relator.NOT_EQUAL.mask(), 14);
        }
        target.forEach(name -> code.jump(label(name)));
    }

    void alter(Statement.Alter alter) {
        code.emit("LARL", 0, label(alter.target()));
        code.access(
                "STY",
                0,
                Objects.requireNonNull(alterations.get(alter.paragraph().span().first())));
    }

    void undoAlterations() {
        alterations.values().forEach(word -> code.immediate("MVHI", word, 0));
    }

    private void copyWord(Address target, Address source) {
        code.access("LY", 0, source);
        code.access("STY", 0, target);
    }
}
