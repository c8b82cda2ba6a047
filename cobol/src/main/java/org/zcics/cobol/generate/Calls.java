package org.zcics.cobol.generate;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.text.CodePage;

/** CALL and CANCEL. A program of this source is reached directly, and any other is found by name when it is called. */
record Calls(Context context, Code code, List<ProgramWriter.Entry> programs) {
    private static final int LAST_PARAMETER = 0x80;

    /** Goes to {@code missing} if there is one, and the program is not there. */
    void call(Statement.Call call, @Nullable String missing) {
        Address list = parameterList(call.arguments());
        String found = code.newLabel();
        String done = code.newLabel();
        Operand name = context.places().pinned(call.name());
        forProgramsNamed(name, entry -> {
            code.emit("LARL", 15, entry.label());
            code.jump(found);
        });
        context.support(Routine.FIND, missing == null ? 0 : Routine.CHECKED)
                .add(name)
                .add(new Place(
                        list, FieldType.group(Integer.BYTES * call.arguments().size())))
                .emit();
        code.emit("CLFI", 15, Routine.MISSING);
        code.branch(Relator.LESS, done);
        if (missing != null) {
            code.branch(Relator.EQUAL, missing);
        }
        code.mark(found);
        code.loadAddress(1, list);
        code.emit("BASR", 14, 15);
        code.mark(done);
        int result = code.takeRegister();
        code.emit("LR", result, 15);
        Operand target = Objects.requireNonNullElse(
                call.returning(), new Reference(context.program().returnCode()));
        code.access(
                target.type().size() == Short.BYTES ? "STHY" : "STY",
                result,
                context.places().address(target));
    }

    void cancel(Statement.Cancel cancel) {
        String done = code.newLabel();
        Operand name = context.places().pinned(cancel.name());
        forProgramsNamed(name, entry -> {
            programs.stream()
                    .filter(other -> isWithin(other.heading(), entry.heading()))
                    .forEach(other -> code.immediate("MVHI", other.started(), 0));
            code.jump(done);
        });
        context.support(Routine.CANCEL, 0).add(name).emit();
        code.mark(done);
    }

    /** Writes {@code action} for each program of this source that the name can mean here. */
    private void forProgramsNamed(Operand name, Consumer<ProgramWriter.Entry> action) {
        CodePage codePage = context.settings().codePage();
        for (ProgramWriter.Entry entry : programs) {
            if (!isVisible(entry.heading())) {
                continue;
            }
            if (!(name instanceof Text literal)) {
                String other = code.newLabel();
                Operand own = new Text(new Bytes(codePage.encode(entry.heading().name())));
                context.comparisons().branch(new Relation(name, Relator.EQUAL, own), false, other);
                action.accept(entry);
                code.mark(other);
            } else if (codePage.decode(literal.bytes().toArray())
                    .strip()
                    .equalsIgnoreCase(entry.heading().name())) {
                action.accept(entry);
            }
        }
    }

    private boolean isVisible(Program.Heading callee) {
        Program.Heading caller = context.program().heading();
        Program.Heading container = callee.container();
        return container == null || container.equals(caller) || (callee.common() && isWithin(caller, container));
    }

    private static boolean isWithin(Program.@Nullable Heading inner, Program.Heading outer) {
        return inner != null && (inner.equals(outer) || isWithin(inner.container(), outer));
    }

    private Address parameterList(List<Statement.Argument> arguments) {
        Address list = context.frame().scratch(Integer.BYTES * (arguments.size() + 1L));
        Address word = list;
        for (Statement.Argument argument : arguments) {
            int mark = code.registerMark();
            Operand operand = argument.operand();
            if (argument.passing() == Statement.Passing.VALUE) {
                FieldType type = operand.type().kind() == Kind.POINTER ? FieldType.POINTER : FieldType.FULLWORD;
                context.moves().move(operand, new Place(word, type));
            } else {
                boolean shared = argument.passing() == Statement.Passing.REFERENCE;
                context.places().storeAddress(shared ? context.places().address(operand) : copy(operand), word);
            }
            code.release(mark);
            word = word.plus(Integer.BYTES);
        }
        if (!arguments.isEmpty()) {
            Statement.Argument last = arguments.get(arguments.size() - 1);
            if (last.passing() != Statement.Passing.VALUE) {
                code.immediate("OI", word.plus(-Integer.BYTES), LAST_PARAMETER);
            }
        }
        return list;
    }

    private Address copy(Operand operand) {
        Place copy = new Place(context.frame().scratch(operand.type().size()), operand.type());
        context.bytes().copy(copy, context.places().locate(operand), CodePage.SPACE);
        return copy.address();
    }
}
