package org.zcics.runtime.instruction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an instruction does: it reads its inputs, applies an operation or calls a routine, and stores the result, the
 * condition code or both. {@code routine} is there exactly when the operation is {@link Operation#CALL}.
 */
public record Semantics(
        Operation operation,
        @Nullable Routine routine,
        List<Value> inputs,
        @Nullable Value result,
        boolean setsConditionCode) {

    /** Whether the operation works on 64 bits. */
    public boolean isWide() {
        return (result != null && result.view().size() == Long.BYTES)
                || (!inputs.isEmpty() && inputs.get(0).view().size() == Long.BYTES);
    }

    /** Where a branch goes. */
    public Value target() {
        return inputs.get(inputs.size() - 1);
    }
}
