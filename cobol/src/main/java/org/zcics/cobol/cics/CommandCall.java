package org.zcics.cobol.cics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.cics.DescriptorConstant;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Emitter;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.Parameter;
import org.zcics.runtime.command.Word;
import org.zcics.runtime.text.CodePage;

/** The code of one command: the same list, SVC and descriptor as an assembler program has. */
final class CommandCall {
    private final Command command;
    private final Dialect dialect;
    private final CodePage codePage;
    private final Map<Parameter, Argument> arguments = new LinkedHashMap<>();

    CommandCall(Command command, Dialect dialect, CodePage codePage) {
        this.command = command;
        this.dialect = dialect;
        this.codePage = codePage;
    }

    void add(Parameter parameter, Argument argument) {
        arguments.put(parameter, argument);
    }

    @Nullable
    Argument argument(Option option) {
        return arguments.get(command.parameter(option.name()));
    }

    boolean has(Option option) {
        return argument(option) != null;
    }

    /** The list has no more words than this. */
    long size() {
        return arguments.values().stream()
                .filter(argument -> !(argument.shape() instanceof Word.Alone))
                .count();
    }

    void write(Emitter emitter) {
        DescriptorConstant descriptor = new DescriptorConstant(command, dialect);
        List<Statement> afterwards = new ArrayList<>();
        int word = 0;
        for (Map.Entry<Parameter, Argument> entry : arguments.entrySet()) {
            Parameter parameter = entry.getKey();
            Argument argument = entry.getValue();
            if (argument instanceof Argument.Label label) {
                emitter.emit("LARL", "0," + emitter.label(label.name()));
                emitter.emit("ST", "0," + (Emitter.LIST + Integer.BYTES * word++) + "(,13)");
                descriptor.field(parameter, Integer.BYTES);
            } else if (argument instanceof Argument.Stored stored) {
                emitter.storeAddress(carried(stored, parameter.kind().use(), emitter, afterwards), word++);
                if (stored.settable()) {
                    descriptor.field(parameter, stored.length());
                } else {
                    descriptor.literal(parameter, stored.length());
                }
            } else if (argument.shape() instanceof Word.Constant constant) {
                descriptor.constant(parameter, String.valueOf(constant.value()));
            } else if (!(argument.shape() instanceof Word.Text text)) {
                descriptor.alone(parameter);
            } else if (!descriptor.text(parameter, text.characters())) {
                emitter.storeAddress(new Operand.Text(new Bytes(codePage.encode(text.characters()))), word++);
                descriptor.literal(parameter, text.characters().length());
            }
        }
        if (word > 0) {
            emitter.emit("LA", "1," + Emitter.LIST + "(,13)");
        }
        emitter.emit("SVC", String.valueOf(Descriptor.SVC));
        emitter.emit("DC", descriptor.operands());
        afterwards.forEach(emitter::generate);
    }

    /** The operand itself, or a temporary that is filled from it and, {@code afterwards}, moved back. */
    private static Operand carried(Argument.Stored stored, Kind.Use use, Emitter emitter, List<Statement> afterwards) {
        Operand operand = stored.operand();
        if (stored.carrier() == null) {
            return operand;
        }
        Operand temporary = emitter.temporary(stored.carrier());
        Operand first = use == Kind.Use.RECEIVED ? Operand.Numeral.of(0) : operand;
        emitter.generate(
                first instanceof Operand.Arithmetic
                        ? Statement.Compute.of(temporary, null, first)
                        : new Statement.Move(first, temporary));
        if (use != Kind.Use.SENT && operand.isVariable()) {
            afterwards.add(new Statement.Move(temporary, operand));
        }
        return temporary;
    }
}
