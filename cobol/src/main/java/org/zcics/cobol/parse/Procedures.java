package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.NearMiss;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.source.Token;

/** The names of one program's sections and paragraphs, and the uses of them that wait to be resolved. */
final class Procedures {
    /** {@code section} is the name of the one that a paragraph is in, and null for a section itself. */
    private record Definition(@Nullable String section, int first) {}

    private record Use(Token name, @Nullable Token qualifier, String section, ProcedureName result) {}

    private final Tokens tokens;
    private final Map<String, List<Definition>> definitions = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<ProcedureName> rangeEnds = new ArrayList<>();
    private final Set<ProcedureName> altered = new LinkedHashSet<>();
    private String section = "";

    Procedures(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean atName() {
        return tokens.atName()
                || (tokens.at(Token.Kind.NUMBER)
                        && StringUtils.isNumeric(tokens.peek().text()));
    }

    boolean atHeader() {
        return atName() && (tokens.peek(1).is(".") || tokens.peek(1).is("SECTION"));
    }

    /** A number in Area A may as well be the last operand of a sentence, in free form. */
    boolean atHeaderInAreaA() {
        return tokens.peek().areaA() && tokens.atName() && atHeader();
    }

    void define(Token name, boolean isSection, int paragraph) {
        section = isSection ? name.text() : section;
        definitions
                .computeIfAbsent(name.text(), unused -> new ArrayList<>())
                .add(new Definition(isSection ? null : section, paragraph));
    }

    ProcedureName use() {
        Use use = new Use(name(), tokens.accept("OF", "IN") ? name() : null, section, new ProcedureName());
        uses.add(use);
        return use.result;
    }

    private Token name() {
        return atName() ? tokens.take() : tokens.name("the name of a paragraph or section");
    }

    void endsRange(ProcedureName name) {
        rangeEnds.add(name);
    }

    void alters(ProcedureName name) {
        altered.add(name);
    }

    /** Once the last paragraph has been read. */
    Program.Body resolve(List<Program.Paragraph> paragraphs) {
        for (Use use : uses) {
            List<Definition> all = definitions.getOrDefault(use.name.text(), List.of());
            String wanted = use.qualifier == null ? use.section : use.qualifier.text();
            List<Definition> near = all.stream()
                    .filter(definition -> wanted.equals(definition.section))
                    .toList();
            List<Definition> found = near.isEmpty() && use.qualifier == null ? all : near;
            if (found.size() != 1) {
                report(use, found.isEmpty());
            } else if (altered.contains(use.result)
                    && !paragraphs.get(found.get(0).first).isAlterable()) {
                tokens.report(OperandParser.unsuitable(use.name, "a paragraph that has nothing but a GO TO"));
            } else {
                use.result.resolve(span(found.get(0), paragraphs));
            }
        }
        return new Program.Body(
                paragraphs, rangeEnds, List.copyOf(altered), tokens.peek(-1).position());
    }

    private void report(Use use, boolean missing) {
        String written = use.name + (use.qualifier == null ? "" : " OF " + use.qualifier);
        if (missing) {
            tokens.report(
                    Codes.UNDEFINED,
                    use.name.position(),
                    "there is no paragraph or section " + written
                            + NearMiss.suggest(use.name.text(), definitions.keySet()));
        } else {
            tokens.report(
                    Codes.AMBIGUOUS, use.name.position(), "more than one paragraph or section is named " + written);
        }
    }

    private static ProcedureName.Span span(Definition definition, List<Program.Paragraph> paragraphs) {
        int last = definition.first;
        while (definition.section == null
                && last + 1 < paragraphs.size()
                && paragraphs.get(last + 1).section() == paragraphs.get(last).section()) {
            last++;
        }
        return new ProcedureName.Span(definition.first, last);
    }
}
