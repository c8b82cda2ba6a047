package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Slice;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Operator;

/** Reads MOVE, SET and INITIALIZE. */
final class MoveParser {
    private static final String[] CATEGORIES = {
        "ALPHABETIC", "ALPHANUMERIC", "ALPHANUMERIC-EDITED", "NUMERIC", "NUMERIC-EDITED"
    };

    private final Tokens tokens;
    private final OperandParser operands;

    MoveParser(OperandParser operands) {
        this.tokens = operands.tokens();
        this.operands = operands;
    }

    /** Why the rules forbid a move; null if they allow it. */
    static @Nullable String objection(FieldType from, FieldType to) {
        if (from.kind() == Kind.POINTER || to.kind() == Kind.POINTER) {
            return from.kind() == to.kind() ? null : "a pointer goes only with another pointer";
        }
        if (from.kind() == Kind.GROUP || to.kind() == Kind.GROUP) {
            return from.kind() == Kind.DECIMAL ? "a floating-point result is not text" : null;
        }
        if (to.receivesNumbers()) {
            return from.kind() == Kind.ALPHABETIC || from.kind() == Kind.TEXT_EDITED
                    ? "such text is never a number"
                    : null;
        }
        if (from.receivesNumbers() && to.kind() == Kind.ALPHABETIC) {
            return "a number is not alphabetic";
        }
        return from.isNumeric() && !from.isInteger() ? "only an integer can become text without editing" : null;
    }

    static void check(Operand source, Operand target, Token name) {
        String objection = objection(source.type(), target.type());
        if (objection != null) {
            throw new SyntaxError(Codes.OPERAND, name.position(), "this cannot be moved to " + name + ": " + objection);
        }
    }

    List<Statement> move() {
        if (tokens.accept("CORR", "CORRESPONDING")) {
            return Correspondence.read(operands, "TO", (from, to) -> objection(from, to) == null).stream()
                    .<Statement>map(pair -> new Statement.Move(pair.from(), pair.to()))
                    .toList();
        }
        Operand source = operands.operand();
        tokens.expect("TO");
        List<Statement> moves = new ArrayList<>();
        List<Operand> targets = new ArrayList<>();
        do {
            Token name = tokens.peek();
            Operand target = variable();
            check(source, target, name);
            if (source.equals(Figurative.SPACE) && target.type().isNumeric()) {
                tokens.report(Codes.DOUBTFUL, name.position(), name + " is numeric, and spaces are not a number");
            }
            targets.add(target);
            keepingSign(source, target, name).ifPresent(moves::add);
        } while (atVariable());
        moves.add(0, new Statement.Move(source, targets));
        return moves;
    }

    /** zCOBOL stores a negative literal in an unsigned binary field with its sign, and its programs count on that. */
    private Optional<Statement> keepingSign(Operand source, Operand target, Token name) {
        FieldType type = target.type();
        if (!(source instanceof Operand.Numeral numeral)
                || numeral.value().signum() >= 0
                || !type.isBinary()
                || type.isSigned()
                || !operands.extension().isZcobol()) {
            return Optional.empty();
        }
        tokens.report(
                Codes.DOUBTFUL,
                name.position(),
                name + " is unsigned; it gets the minus sign as in zCOBOL, and would not in the ibm dialect");
        FieldType signed = FieldType.number(Kind.NATIVE, type.size(), type.digits(), type.scale());
        return Optional.of(new Statement.Move(
                new Operand.Text(new Bytes(Numbers.write(signed, numeral.value()))),
                new Operand.Slice(target, Operand.Numeral.of(1), Operand.Numeral.of(type.size()))));
    }

    private boolean atVariable() {
        return operands.atIdentifier() || tokens.at("ADDRESS");
    }

    private Operand variable() {
        return operands.operand(Operand::isVariable, "a data item, or ADDRESS OF a record in the LINKAGE SECTION");
    }

    List<Statement> set() {
        if (operands.isConditionName(0)) {
            return setConditions();
        }
        if (operands.names().switches.containsKey(tokens.peek().text())) {
            return setSwitches();
        }
        List<Operand> targets = new ArrayList<>();
        do {
            targets.add(operands.checked(
                    this::variable,
                    target -> target.type().isInteger() || target.type().kind() == Kind.POINTER,
                    "an index, an integer, a pointer or a condition name"));
        } while (atVariable());
        Token word = tokens.expect("TO", "UP", "DOWN");
        boolean pointers = targets.get(0).type().kind() == Kind.POINTER;
        if (targets.stream().anyMatch(target -> (target.type().kind() == Kind.POINTER) != pointers)) {
            throw new SyntaxError(Codes.OPERAND, word.position(), "one SET cannot have both pointers and numbers");
        }
        if (word.is("TO") && pointers) {
            if (tokens.at("ENTRY")) {
                throw Tokens.unsupported(tokens.take().position(), "SET TO ENTRY");
            }
            return List.of(new Statement.Move(
                    operands.operand(source -> source.type().kind() == Kind.POINTER, "a pointer, ADDRESS OF or NULL"),
                    targets));
        }
        if (!word.is("TO")) {
            tokens.expect("BY");
        }
        Operator update = word.is("TO") ? null : word.is("UP") ? Operator.ADD : Operator.SUBTRACT;
        List<Statement.Target> fields = targets.stream()
                .map(target -> new Statement.Target(target, false))
                .toList();
        Statement.Assignment assignment = new Statement.Assignment(fields, update, operands.integer());
        return List.of(new Statement.Compute(List.of(assignment), Statement.Outcomes.NONE));
    }

    private List<Statement> setConditions() {
        List<OperandParser.NamedCondition> conditions = new ArrayList<>();
        do {
            conditions.add(operands.conditionName());
        } while (tokens.atName());
        tokens.expect("TO");
        Token truth = tokens.expect("TRUE", "FALSE");
        List<Statement> moves = new ArrayList<>();
        for (OperandParser.NamedCondition condition : conditions) {
            Operand value = truth.is("TRUE")
                    ? condition.name().values().get(0).first()
                    : condition.name().whenFalse();
            if (value == null) {
                throw new SyntaxError(
                        Codes.OPERAND, truth.position(), "the condition name has no WHEN SET TO FALSE value");
            }
            // Text is stored as a VALUE clause would store it: not edited, and not justified.
            Operand target =
                    value.type().isNumeric() || !condition.variable().type().isDisplay()
                            ? condition.variable()
                            : new Slice(condition.variable(), Numeral.of(1), null);
            check(
                    value,
                    target,
                    truth.with(Token.Kind.WORD, condition.variable().item().name()));
            moves.add(new Statement.Move(value, target));
        }
        return moves;
    }

    private List<Statement> setSwitches() {
        Map<String, DataItem> switches = operands.names().switches;
        List<Statement> moves = new ArrayList<>();
        while (switches.containsKey(tokens.peek().text())) {
            List<Operand> targets = new ArrayList<>();
            for (DataItem item; (item = switches.get(tokens.peek().text())) != null; tokens.take()) {
                targets.add(new Reference(item));
            }
            tokens.expect("TO");
            moves.add(new Statement.Move(Numeral.of(tokens.expect("ON", "OFF").is("ON") ? 1 : 0), targets));
        }
        return moves;
    }

    List<Statement> initialize() {
        List<Operand> targets = new ArrayList<>();
        do {
            targets.add(operands.checked(
                    operands::identifier, target -> !isRenamedRange(target), "an item that does not rename a group"));
        } while (operands.atIdentifier());
        tokens.skip("WITH");
        boolean withFiller = tokens.accept(DataItem.FILLER);
        List<Statement.Category> toValue = toValue();
        List<Statement.Replacement> replacing = new ArrayList<>();
        tokens.skip("THEN");
        if (tokens.accept("REPLACING")) {
            do {
                replacing.add(replacement());
            } while (tokens.at(CATEGORIES));
        }
        tokens.skip("THEN", "TO");
        boolean toDefault = tokens.accept("DEFAULT") || (toValue.isEmpty() && replacing.isEmpty());
        return targets.stream()
                .<Statement>map(target -> new Statement.Initialize(target, withFiller, toValue, replacing, toDefault))
                .toList();
    }

    private static boolean isRenamedRange(Operand operand) {
        return operand instanceof Reference reference
                && reference.type().kind() == Kind.GROUP
                && reference.type().size() > 0
                && reference.item().children().isEmpty();
    }

    private List<Statement.Category> toValue() {
        if (!tokens.at("ALL") && !tokens.at(CATEGORIES)) {
            return List.of();
        }
        List<Statement.Category> categories =
                tokens.accept("ALL") ? List.of(Statement.Category.values()) : List.of(category());
        tokens.skip("TO");
        tokens.expect("VALUE");
        return categories;
    }

    private Statement.Replacement replacement() {
        Statement.Category category = category();
        tokens.skip("DATA");
        tokens.expect("BY");
        FieldType receiver = switch (category) {
            case NUMERIC, NUMERIC_EDITED -> FieldType.FULLWORD;
            case ALPHABETIC, ALPHANUMERIC, ALPHANUMERIC_EDITED -> FieldType.text(1);
        };
        return new Statement.Replacement(
                category,
                operands.operand(value -> objection(value.type(), receiver) == null, "a value for such fields"));
    }

    private Statement.Category category() {
        return Statement.Category.valueOf(tokens.expect(CATEGORIES).text().replace('-', '_'));
    }
}
