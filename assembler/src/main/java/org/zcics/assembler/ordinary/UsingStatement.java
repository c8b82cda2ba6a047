package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** USING, DROP, PUSH and POP. They take no space, so their operands are read only when code is generated. */
final class UsingStatement extends Item {
    private final Parser.Context context;

    UsingStatement(Statement statement, Parser.Context context) {
        super(statement);
        this.context = context;
    }

    @Override
    void generate(Generator generator) {
        switch (statement.operation()) {
            case "USING" -> establish(generator);
            case "DROP" -> drop(generator);
            default -> pushOrPop(generator);
        }
    }

    private void establish(Generator generator) {
        Evaluator evaluator = generator.evaluator;
        Parser parser = context.parser(statement.operands());
        Cursor cursor = parser.cursor;
        String first = statement.operands().substring(0, Operands.find(statement.operands(), 0, ','));
        boolean ranged = Operands.isSublist(first) && Operands.sublist(first).size() > 1;
        if (ranged) {
            cursor.open();
        }
        Value base = evaluator.value(parser.expression());
        long range = Long.MAX_VALUE;
        if (ranged) {
            cursor.expect(',');
            int at = cursor.offset();
            Value size = evaluator.value(parser.expression()).combine('-', base);
            if (!size.isAbsolute() || size.number() <= 0) {
                throw Fault.USING.because(at, "the end of a USING range must lie beyond its base, in the same section");
            }
            range = size.number();
            cursor.close();
        }
        if (!base.isAbsolute() && base.section() == null) {
            throw Fault.USING.because(0, "the base of a USING must be a simple address");
        }
        List<Expression> registers = new ArrayList<>();
        do {
            cursor.expect(',');
            registers.add(parser.expression());
        } while (cursor.peek() == ',');
        cursor.expectEnd();
        String label = statement.name().isEmpty() ? "" : context.symbols().named(statement.name()).name;
        if (registers.size() == 1 && !evaluator.value(registers.get(0)).isAbsolute()) {
            Usings.Resolved anchor = generator.address(registers.get(0), null, true);
            dropLabel(label, generator);
            add(
                    new Usings.Using(
                            label,
                            base,
                            anchor.register(),
                            anchor.displacement(),
                            (int) Math.min(range, Usings.RANGE - anchor.displacement()),
                            true),
                    generator);
        } else {
            dropLabel(label, generator);
            addRegisters(label, base, range, registers, generator);
        }
    }

    private static void dropLabel(String label, Generator generator) {
        if (!label.isEmpty()) {
            generator.usings.dropLabel(label);
        }
    }

    private void addRegisters(String label, Value base, long range, List<Expression> registers, Generator generator) {
        int seen = 0;
        for (int index = 0; index < registers.size(); index++) {
            int register = generator.evaluator.register(registers.get(index));
            if ((seen & 1 << register) != 0) {
                throw Fault.USING.because(registers.get(index).offset(), "register " + register + " is named twice");
            }
            seen |= 1 << register;
            if (label.isEmpty()) {
                generator.usings.dropRegister(register);
            }
            int covered = index * Usings.RANGE;
            add(
                    new Usings.Using(
                            label,
                            base.plus(covered),
                            register,
                            0,
                            (int) Math.min(range - covered, Usings.RANGE),
                            false),
                    generator);
        }
    }

    private void add(Usings.Using using, Generator generator) {
        generator.usings.add(using);
        generator.noteUsing(this, using);
    }

    private void drop(Generator generator) {
        if (statement.operands().isEmpty() || statement.operands().equals(",")) {
            generator.usings.dropAll();
            return;
        }
        Parser parser = context.parser(statement.operands());
        do {
            Expression operand = parser.expression();
            Symbol symbol = operand instanceof Expression.Reference reference ? reference.symbol() : null;
            if (symbol != null && generator.usings.dropLabel(symbol.name)) {
                continue;
            }
            boolean wasLabel = symbol != null && generator.isUsingLabel(symbol.name);
            if (wasLabel || !generator.usings.dropRegister(generator.evaluator.register(operand))) {
                generator.report(Fault.NO_EFFECT.because(operand.offset(), "there is no active USING to drop"), this);
            }
        } while (parser.cursor.take(','));
        parser.cursor.expectEnd();
    }

    private void pushOrPop(Generator generator) {
        List<String> operands = Operands.split(statement.operands().toUpperCase(Locale.ROOT));
        if (operands.isEmpty()
                || !List.of("USING", "PRINT", "ACONTROL", "NOPRINT").containsAll(operands)) {
            throw Fault.SYNTAX.because(0, statement.operation() + " takes USING, PRINT or ACONTROL");
        }
        if (operands.contains("USING") && statement.operation().equals("PUSH")) {
            generator.usings.push();
        } else if (operands.contains("USING")) {
            generator.usings.pop();
        }
    }
}
