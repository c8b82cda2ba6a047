package org.zcics.jit.flow;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Routine;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/** The storage that an instruction reaches, as far as that helps to tell data from code and to foresee a patch. */
final class Stores {
    /** The common routines that store. Each stores into its first storage operand. */
    private static final Pattern STORING_ROUTINES = Pattern.compile("Fields\\.(move|moveBits|and|or|xor)|Masks\\.store"
            + "|Decimal\\.(add|subtract|zeroAndAdd|shiftAndRound)|DecimalProducts\\..*|Packing\\.(pack|unpack)|Editing\\..*"
            + "|Tables\\.translate");

    private Stores() {}

    static @Nullable Value operand(Site site) {
        Semantics semantics = site.semantics();
        Value result = semantics.result();
        Routine routine = semantics.routine();
        if (routine != null && STORING_ROUTINES.matcher(routine.name()).matches()) {
            return semantics.inputs().stream()
                    .filter(input -> input.view() == View.ADDRESS)
                    .findFirst()
                    .orElseThrow();
        }
        return result != null && result.isInStorage() ? result : null;
    }

    /** The least number of bytes that are reached through a value; 0 if it is no storage operand. */
    static int accessedLength(Site site, Value value) {
        if (value.isInStorage()) {
            return value.view().size();
        }
        if (value.view() != View.ADDRESS || site.operation() != Operation.CALL) {
            return 0;
        }
        return value.operand() instanceof Operand.Address address ? address.lengthInBytes(site.bits()) : 1;
    }
}
