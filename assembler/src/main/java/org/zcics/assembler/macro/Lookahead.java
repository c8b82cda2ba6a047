package org.zcics.assembler.macro;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** Finds the attributes of symbols, looking ahead in open code for those that are not defined yet. */
final class Lookahead {
    private final Members members;
    private final Target target;
    private final Frames frames;

    /** The first statement with each name, from where the first lookahead started. Open code is scanned once. */
    private final Map<String, Statement> ahead = new HashMap<>();

    private final Set<SourceFile> scannedMembers = new HashSet<>();

    /** The names of macro calls, which have type M until a generated statement defines them. */
    private final Set<String> callNames = new HashSet<>();

    private boolean scanned;

    Lookahead(Members members, Target target, Frames frames) {
        this.members = members;
        this.target = target;
        this.frames = frames;
    }

    void noteCall(String name) {
        if (!name.isEmpty()) {
            callNames.add(name.toUpperCase(Locale.ROOT));
        }
    }

    /** Of a literal, or of the symbol with which an operand or its first sublist element starts. */
    Optional<Facts> factsOfOperand(String operand) {
        if (operand.startsWith("=")) {
            return target.literalFacts(operand);
        }
        int start = 0;
        while (operand.startsWith("(", start)) {
            start++;
        }
        int end = Operands.symbolEnd(operand, start);
        if (operand.startsWith(".", end)) {
            start = end + 1;
            end = Operands.symbolEnd(operand, start);
        }
        boolean symbol = end > start
                && Operands.isSymbolStart(operand.charAt(start))
                && (end == operand.length() || "+-*/(,)".indexOf(operand.charAt(end)) >= 0);
        return symbol ? facts(operand.substring(start, end).toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    Optional<Facts> facts(String symbol) {
        Optional<Facts> defined = target.facts(symbol);
        if (defined.isPresent()) {
            return defined;
        }
        Statement statement = definitionAhead(symbol);
        if (statement == null) {
            return callNames.contains(symbol) ? Optional.of(new Facts('M', 1)) : Optional.empty();
        }
        boolean instruction = target.operationType(statement.operation()) != 'U';
        return Optional.of(instruction ? target.preview(statement) : new Facts('M', 1));
    }

    /** z390 also takes the value of an EQU further down, if it depends on nothing that is still to come. */
    OptionalInt absoluteValue(String symbol) {
        if (target.isDefined(symbol)) {
            return target.absoluteValue(symbol);
        }
        Statement statement = definitionAhead(symbol);
        return statement == null
                        || !statement.operation().equals("EQU")
                        || statement.operands().isEmpty()
                ? OptionalInt.empty()
                : target.absoluteValue(statement.operandList().get(0));
    }

    private @Nullable Statement definitionAhead(String symbol) {
        if (!scanned) {
            scanned = true;
            frames.openCode().forEach(frame -> scan(frame.body, frame.next, 0));
        }
        return ahead.get(symbol);
    }

    private void scan(Body body, int first, int depth) {
        Limit.CALL_DEPTH.check(depth);
        List<Step> steps = body.steps();
        for (int index = first; index < steps.size(); index++) {
            Step step = steps.get(index);
            Statement statement = step.statement;
            if (step.kind == Kind.MACRO) {
                index = body.link(index) == Body.NONE ? steps.size() : body.link(index);
            } else if (step.kind == Kind.COPY) {
                members.findCopyBook(statement.operands())
                        .filter(scannedMembers::add)
                        .ifPresent(member -> scan(members.body(member), 0, depth + 1));
            } else if (statement.operation().equals("EXTRN")
                    || statement.operation().equals("WXTRN")) {
                statement.operandList().forEach(name -> ahead.putIfAbsent(name.toUpperCase(Locale.ROOT), statement));
            } else if (step.kind == Kind.MODEL && Operands.isSymbol(statement.name())) {
                ahead.putIfAbsent(statement.name().toUpperCase(Locale.ROOT), statement);
            }
        }
    }
}
