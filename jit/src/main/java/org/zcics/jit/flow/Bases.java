package org.zcics.jit.flow;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Routine;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/**
 * Which general registers probably point into the image at some instruction, and where. A guess is <i>weak</i> once the
 * register has been loaded from storage that is not an address constant, which is how a base register is restored.
 * It is <i>disputed</i> where two ways to the instruction disagree on it, as for a pointer that a loop moves.
 */
final class Bases {
    private static final int LARGEST_OFFSET = Integer.MAX_VALUE;

    private final int[] offsets;
    /** Here and in {@link #disputed}, a bit for each register. */
    private int weak;

    private int disputed;

    Bases() {
        offsets = new int[16];
        Arrays.fill(offsets, Site.UNKNOWN);
    }

    private Bases(Bases other) {
        offsets = other.offsets.clone();
        weak = other.weak;
        disputed = other.disputed;
    }

    Bases with(int register, int offset) {
        Bases copy = new Bases(this);
        copy.set(register, offset);
        return copy;
    }

    Bases weakened() {
        Bases copy = new Bases(this);
        copy.weak = -1;
        return copy;
    }

    /** The guesses when a subroutine or the supervisor has returned: by convention it may change R0, R1 and R15. */
    Bases afterCall() {
        Bases copy = new Bases(this);
        copy.weak |= 1 | 1 << 1 | 1 << 15;
        return copy;
    }

    /** These guesses, with gaps filled, weak ones replaced and disputes noted from {@code other}; null if that adds nothing. */
    @Nullable
    Bases improvedBy(Bases other) {
        Bases improved = null;
        int disputes = disputed | other.disputed;
        for (int register = 0; register < offsets.length; register++) {
            disputes |= other.offsets[register] == offsets[register] ? 0 : 1 << register;
            if (other.strength(register) > strength(register)) {
                improved = improved == null ? new Bases(this) : improved;
                improved.copy(register, other, register, 0);
            }
        }
        if (improved != null || disputes != disputed) {
            improved = improved == null ? new Bases(this) : improved;
            improved.disputed = disputes;
        }
        return improved;
    }

    private int strength(int register) {
        return offsets[register] == Site.UNKNOWN ? 0 : (weak >> register & 1) != 0 ? 1 : 2;
    }

    /** The offset that an operand addresses. With an index and a base, it is where the indexed table starts. */
    int offsetOf(Site site, Operand operand) {
        long offset;
        if (operand instanceof Operand.Relative relative) {
            offset = site.offset() + relative.bytes(site.bits());
        } else {
            int register = baseOf(site, operand);
            if (register == 0 || offsets[register] == Site.UNKNOWN) {
                return Site.UNKNOWN;
            }
            offset = offsets[register]
                    + (operand instanceof Operand.Address address ? address.displacement(site.bits()) : 0L);
        }
        return offset >= 0 && offset <= LARGEST_OFFSET ? (int) offset : Site.UNKNOWN;
    }

    /** Whether {@link #offsetOf} rests on no weak guess and no index. */
    boolean isFirm(Site site, Operand operand) {
        return operand instanceof Operand.Relative
                || (strength(baseOf(site, operand)) == 2 && !site.isIndexed(operand));
    }

    boolean isDisputed(Site site, Operand operand) {
        return !(operand instanceof Operand.Relative) && (disputed >> baseOf(site, operand) & 1) != 0;
    }

    private static int baseOf(Site site, Operand operand) {
        if (operand instanceof Operand.Address address) {
            int base = address.baseRegister(site.bits());
            return base != 0 ? base : address.indexRegister(site.bits());
        }
        return operand instanceof Operand.Register register ? register.number(site.bits()) : 0;
    }

    /** The guesses once an instruction has run. */
    Bases after(Site site, Image image) {
        Semantics semantics = site.semantics();
        Routine routine = semantics.routine();
        Value result = semantics.result();
        Bases after = new Bases(this);
        if (routine != null && routine.name().startsWith("Multiple.load")) {
            after.loadMultiple(this, site, image);
        } else if (routine != null && !routine.name().startsWith("Multiple.store")) {
            after.weak |= routine.registers(site.bits());
        }
        if (result != null && isGeneralRegister(result)) {
            after.assign((int) result.number(site.bits()), this, site, image);
        }
        return after;
    }

    private static boolean isGeneralRegister(Value value) {
        return value.operand() instanceof Operand.Register register
                && (register.kind() == Operand.Register.Kind.GENERAL
                        || register.kind() == Operand.Register.Kind.GENERAL_PAIR);
    }

    private void assign(int register, Bases before, Site site, Image image) {
        List<Value> inputs = site.semantics().inputs();
        set(register, Site.UNKNOWN);
        if (site.isLinking()) {
            set(register, site.next());
        } else if (site.operation() == Operation.LOAD) {
            load(register, before, site, inputs.get(0), image);
        } else if (site.operation() == Operation.BRANCH_ON_COUNT && !site.canBranch()) {
            copy(register, before, register, -1);
        } else if (site.operation() == Operation.ADD
                && isGeneralRegister(inputs.get(0))
                && inputs.get(1).view() == View.FIELD) {
            copy(
                    register,
                    before,
                    (int) inputs.get(0).number(site.bits()),
                    inputs.get(1).number(site.bits()));
        }
    }

    private void load(int register, Bases before, Site site, Value source, Image image) {
        if (source.isInStorage()) {
            if (source.view().size() >= Integer.BYTES) {
                loadFrom(register, before, image.addressAt(before.offsetOf(site, source.operand())));
            }
        } else if (source.view() == View.EFFECTIVE_ADDRESS) {
            set(register, before.offsetOf(site, source.operand()));
            weak |= before.isFirm(site, source.operand()) ? 0 : 1 << register;
            disputed |= before.isDisputed(site, source.operand()) ? 1 << register : 0;
        } else if (isGeneralRegister(source)) {
            copy(register, before, (int) source.number(site.bits()), 0);
        }
    }

    private void loadMultiple(Bases before, Site site, Image image) {
        List<Value> inputs = site.semantics().inputs();
        int first = (int) inputs.get(0).number(site.bits());
        int more = ((int) inputs.get(1).number(site.bits()) - first) & 15;
        int area = before.offsetOf(site, inputs.get(2).operand());
        for (int step = 0; step <= more; step++) {
            loadFrom((first + step) & 15, before, area == Site.UNKNOWN ? area : image.addressAt(area + 4 * step));
        }
    }

    private void loadFrom(int register, Bases before, int constant) {
        set(register, constant);
        if (constant == Site.UNKNOWN) {
            offsets[register] = before.offsets[register];
            weak |= 1 << register;
            disputed |= before.disputed & 1 << register;
        }
    }

    private void copy(int register, Bases from, int source, long step) {
        long offset = from.offsets[source] + step;
        set(
                register,
                from.strength(source) == 0 || offset < 0 || offset > LARGEST_OFFSET ? Site.UNKNOWN : (int) offset);
        weak |= (from.weak >> source & 1) << register;
        disputed |= (from.disputed >> source & 1) << register;
    }

    private void set(int register, int offset) {
        offsets[register] = offset;
        weak &= ~(1 << register);
        disputed &= ~(1 << register);
    }
}
