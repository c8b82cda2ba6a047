package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.instruction.Mnemonic;
import org.zcics.runtime.instruction.Mnemonics;
import org.zcics.runtime.instruction.Operand;

/** DFHRESP and DFHVALUE. As a storage operand each is a fullword literal; anywhere else it is its number. */
final class NamedValues {
    static final List<String> FUNCTIONS = List.of("DFHRESP", "DFHVALUE");

    private static final Pattern CALL = Pattern.compile("(?i)(DFHRESP|DFHVALUE)\\((\\w+)\\)");

    private NamedValues() {}

    static OptionalInt of(String function, String name) {
        if (function.equals("DFHRESP")) {
            Condition condition = Condition.named(name);
            return condition == null ? OptionalInt.empty() : OptionalInt.of(condition.resp());
        }
        Cvda cvda = Cvda.named(name);
        return cvda == null ? OptionalInt.empty() : OptionalInt.of(cvda.value());
    }

    /** Emits a machine instruction with literals in place, if it needs any. */
    static boolean replace(Statement statement, Extension.Context context) {
        Mnemonic mnemonic = statement.operands().indexOf('(') < 0
                        || !CALL.matcher(statement.operands()).find()
                ? null
                : Mnemonics.find(statement.operation());
        if (mnemonic == null) {
            return false;
        }
        List<String> operands = new ArrayList<>(statement.operandList());
        for (int index = 0;
                index < Math.min(operands.size(), mnemonic.operands().size());
                index++) {
            Matcher call = CALL.matcher(operands.get(index));
            Operand wanted = mnemonic.operands().get(index);
            if (call.matches() && (wanted instanceof Operand.Address || wanted instanceof Operand.Relative)) {
                operands.set(index, "=F'" + value(call, statement, context.diagnostics()) + "'");
            }
        }
        String replaced = String.join(",", operands);
        if (replaced.equals(statement.operands())) {
            return false;
        }
        context.emit(statement.with(statement.name(), statement.operation(), replaced));
        return true;
    }

    private static int value(Matcher call, Statement statement, Diagnostics diagnostics) {
        String function = call.group(1).toUpperCase(Locale.ROOT);
        String name = call.group(2).toUpperCase(Locale.ROOT);
        return new Findings(diagnostics)
                .namedValue(
                        function,
                        name,
                        statement.positionOf(statement.operands().indexOf(call.group())));
    }
}
