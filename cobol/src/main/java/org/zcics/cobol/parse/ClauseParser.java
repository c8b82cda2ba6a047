package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType.Sign;

/** Reads the clauses of a data description entry. */
final class ClauseParser {
    private static final Map<String, Entry.Usage> USAGES = Map.of(
            "DISPLAY", Entry.Usage.DISPLAY,
            "BINARY", Entry.Usage.BINARY,
            "COMP", Entry.Usage.BINARY,
            "COMP-1", Entry.Usage.SHORT_FLOAT,
            "COMP-2", Entry.Usage.LONG_FLOAT,
            "COMP-3", Entry.Usage.PACKED,
            "COMP-4", Entry.Usage.BINARY,
            "COMP-5", Entry.Usage.NATIVE,
            "INDEX", Entry.Usage.INDEX,
            "POINTER", Entry.Usage.POINTER);

    private final Tokens tokens;
    private final OperandParser operands;

    ClauseParser(OperandParser operands) {
        this.tokens = operands.tokens();
        this.operands = operands;
    }

    void clauses(Entry entry) {
        while (!tokens.accept(".")) {
            tokens.skip("IS");
            clause(entry);
        }
    }

    Scope.ConditionName conditionValues() {
        tokens.expect("VALUE", "VALUES");
        tokens.accept("IS", "ARE");
        List<Scope.Range> values = new ArrayList<>();
        do {
            values.add(
                    new Scope.Range(operands.literal(), tokens.accept("THRU", "THROUGH") ? operands.literal() : null));
        } while (operands.atLiteral());
        Operand whenFalse = null;
        tokens.skip("WHEN", "SET", "TO");
        if (tokens.accept("FALSE")) {
            tokens.skip("IS");
            whenFalse = operands.literal();
        }
        tokens.expect(".");
        return new Scope.ConditionName(values, whenFalse);
    }

    private void clause(Entry entry) {
        if (tokens.accept("PIC", "PICTURE")) {
            tokens.skip("IS");
            if (!tokens.at(Token.Kind.PICTURE) || entry.picture != null) {
                throw tokens.expected("one picture string");
            }
            entry.picture = tokens.take();
        } else if (tokens.accept("VALUE", "VALUES")) {
            tokens.accept("IS", "ARE");
            entry.value = tokens.at("LENGTH") ? operands.operand() : operands.literal();
        } else if (tokens.accept("REDEFINES")) {
            entry.redefines = tokens.at(DataItem.FILLER) ? tokens.take() : tokens.name("the item that is redefined");
        } else if (tokens.accept("OCCURS")) {
            occurs(entry);
        } else if (tokens.at("SIGN", "LEADING", "TRAILING")) {
            sign(entry);
        } else if (tokens.accept("JUST", "JUSTIFIED")) {
            tokens.skip("RIGHT");
            entry.justified = true;
        } else if (tokens.accept("SYNC", "SYNCHRONIZED")) {
            tokens.accept("LEFT", "RIGHT");
            entry.aligned = true;
        } else if (tokens.accept("BLANK")) {
            tokens.skip("WHEN");
            tokens.expect("ZERO", "ZEROS", "ZEROES");
            entry.blankWhenZero = true;
        } else if (tokens.accept("EXTERNAL")) {
            entry.external = true;
        } else if (tokens.accept("GLOBAL")) {
            entry.global = true;
        } else if (!tokens.accept("VOLATILE")) {
            // No value is kept in a register from one statement to the next, so every item is volatile.
            usage(entry);
        }
    }

    private void usage(Entry entry) {
        boolean announced = tokens.accept("USAGE");
        tokens.skip("IS");
        if (tokens.at(
                "NATIONAL",
                "DISPLAY-1",
                "UTF-8",
                "GROUP-USAGE",
                "PROCEDURE-POINTER",
                "FUNCTION-POINTER",
                "OBJECT",
                "DYNAMIC")) {
            throw Tokens.unsupported(tokens.position(), tokens.peek().text());
        }
        String word = tokens.peek().text().replace("COMPUTATIONAL", "COMP").replace("PACKED-DECIMAL", "COMP-3");
        Entry.Usage usage = tokens.at(Token.Kind.WORD) ? USAGES.get(word) : null;
        if (usage == null) {
            throw tokens.expected(announced ? "a usage" : "a clause or a period");
        }
        tokens.take();
        entry.usage = usage;
    }

    private void sign(Entry entry) {
        tokens.skip("SIGN", "IS");
        boolean leading = tokens.expect("LEADING", "TRAILING").is("LEADING");
        if (tokens.accept("SEPARATE")) {
            tokens.skip("CHARACTER");
            entry.sign = leading ? Sign.LEADING_SEPARATE : Sign.TRAILING_SEPARATE;
        } else {
            entry.sign = leading ? Sign.LEADING : Sign.TRAILING;
        }
    }

    private void occurs(Entry entry) {
        Position position = tokens.position();
        int least = tokens.integer("the number of occurrences");
        boolean ranged = tokens.accept("TO");
        int most = ranged ? tokens.integer("the greatest number of occurrences") : least;
        entry.occurs = Math.max(most, 1);
        tokens.skip("TIMES");
        while (tokens.at("DEPENDING", "ASCENDING", "DESCENDING", "INDEXED")) {
            occursPhrase(entry, tokens.take());
        }
        if (most < Math.max(least, 1) || (ranged && entry.dependingOn == null)) {
            throw new SyntaxError(
                    Codes.DESCRIPTION,
                    position,
                    "OCCURS takes a number above zero, or a rising range with DEPENDING ON");
        }
    }

    private void occursPhrase(Entry entry, Token word) {
        if (word.is("DEPENDING")) {
            tokens.skip("ON");
            entry.dependingOn = operands.qualifiedName();
        } else if (word.is("INDEXED")) {
            tokens.skip("BY");
            do {
                entry.indexes.add(tokens.name("an index name"));
            } while (tokens.atName());
        } else {
            tokens.skip("KEY", "IS");
            do {
                entry.keys.add(new Entry.Key(operands.qualifiedName(), word.is("ASCENDING")));
            } while (tokens.atName());
        }
    }
}
