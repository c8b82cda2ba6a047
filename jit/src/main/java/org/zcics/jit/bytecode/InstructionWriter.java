package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISUB;

import java.util.List;
import java.util.Objects;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Supervisor;

/** Writes the instructions of one block, by handing each to the writer for its kind. */
final class InstructionWriter {
    private final Context context;
    private final Code code;
    private final Exits exits;
    private final Commands commands;
    private final PackedNumbers numbers;

    InstructionWriter(Context context, Commands commands) {
        this.context = context;
        this.code = context.code();
        this.exits = context.exits();
        this.commands = commands;
        this.numbers = new PackedNumbers(context);
    }

    /** Writes the first of what is left of a block. Gives whether control can go on from there to the next instruction. */
    boolean write(List<Site> rest) {
        Site site = rest.get(0);
        Site subject = site.subject();
        Operands operands = new Operands(context, subject, isVariable(site));
        if (site.isInterpreted() || subject.values().anyMatch(operands::isMisaligned)) {
            exits.mayFail(site);
            code.goTo(exits.decline());
            return false;
        }
        if (site.leavesSegment()) {
            exits.leaveThrough(site, () -> passControl(operands));
            return false;
        }
        numbers.startInstruction();
        code.registers().hold(subject.baseRegisters());
        if (mayFail(site)) {
            exits.mayFail(site);
        }
        if (context.variant().mode() == AddressingMode.BITS_31) {
            context.guards().lookAhead(rest);
        }
        if (site.executed() != null) {
            prepareExecuted(site, subject);
        } else if (operands.isVariable()) {
            code.get(Local.BYTES)
                    .get(Local.ORIGIN)
                    .push(site.offset() + 1)
                    .op(IADD)
                    .op(BALOAD);
            takeSecondByte(site);
        }
        if (site.operation().isBranch()) {
            exits.endBlock();
            code.iinc(Local.SPENT.slot, 1);
            new Branches(context, operands).write();
            return !site.isJump() && !site.isCall();
        }
        if (subject.operation() == Operation.CALL) {
            writeRoutine(operands, site.next());
        } else if (subject.operation() != Operation.NOTHING) {
            new Arithmetic(context, operands).write();
        }
        code.iinc(Local.SPENT.slot, 1);
        return true;
    }

    private static boolean isVariable(Site site) {
        return site.executed() != null ? modifier(site) != 0 : site.patching() == Site.Patching.SECOND_BYTE;
    }

    /** The register of EX. */
    private static int modifier(Site site) {
        return (int) site.semantics().inputs().get(0).number(site.bits());
    }

    private boolean mayFail(Site site) {
        return site.operation() == Operation.CALL
                || site.operation() == Operation.EXECUTE
                || site.patching() != Site.Patching.NONE
                || Arithmetic.trapsOverflow(context, site.semantics())
                || site.values().anyMatch(Value::isInStorage);
    }

    /** Declines unless EX addresses the target that was foreseen. */
    private void prepareExecuted(Site site, Site target) {
        new Operands(context, site, false).pushAddress(site.semantics().target().operand());
        code.get(Local.ORIGIN).op(ISUB).push(target.offset()).jump(IF_ICMPNE, exits.decline());
        if (modifier(site) != 0) {
            code.getRegister(modifier(site)).push(secondByte(target)).op(IOR);
            takeSecondByte(target);
        }
    }

    /** Takes the second byte from the stack, and declines if it differs in a bit that was translated as fixed. */
    private void takeSecondByte(Site site) {
        int fixed = ~site.variableBits() & 0xFF;
        code.set(Local.SECOND_BYTE);
        if (fixed != 0) {
            code.get(Local.SECOND_BYTE).push(fixed).op(IAND);
            code.push(secondByte(site) & fixed).jump(IF_ICMPNE, exits.decline());
        }
    }

    private static int secondByte(Site site) {
        return (int) (site.bits() >> 32) & 0xFF;
    }

    private void writeRoutine(Operands operands, int next) {
        String routine =
                Objects.requireNonNull(operands.site().semantics().routine()).name();
        boolean written;
        if (routine.startsWith("Fields.") || routine.equals("Tables.translate")) {
            written = new FieldShortcuts(context, operands, next).write(routine);
        } else {
            written = !operands.isVariable()
                    && (new RegisterShortcuts(context, operands).write(routine)
                            || new DecimalShortcuts(context, operands, numbers, next).write(routine));
        }
        if (!written) {
            new Calls(context, operands).write(next);
        }
    }

    private void passControl(Operands operands) {
        Site site = operands.site();
        if (site.descriptor() != null) {
            commands.writeCall(code, site);
        } else if (site.operation() == Operation.SUPERVISOR_CALL) {
            code.get(Local.CPU).call(Cpu.class, "supervisor").get(Local.CPU).push(operands.number(0));
            code.call(Supervisor.class, "supervisorCall");
        } else {
            new Calls(context, operands).writeWithControl();
        }
    }
}
