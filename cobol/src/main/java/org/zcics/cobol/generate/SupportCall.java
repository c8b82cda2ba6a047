package org.zcics.cobol.generate;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.cobol.Routine;

/** Writes one call of the run-time support. Its answer is in register 15. */
final class SupportCall {
    /** An argument is found when the call is written, unless it has been found already. */
    private record Pending(
            @Nullable Operand operand, @Nullable Place place) {}

    private final Context context;
    private final Routine routine;
    private final int variant;
    private final List<Byte> script = new ArrayList<>();
    private final List<Pending> arguments = new ArrayList<>();

    SupportCall(Context context, Routine routine, int variant) {
        this.context = context;
        this.routine = routine;
        this.variant = variant;
    }

    SupportCall add(Operand operand) {
        arguments.add(new Pending(operand, null));
        return this;
    }

    SupportCall add(Place place) {
        arguments.add(new Pending(null, place));
        return this;
    }

    SupportCall addName(String name) {
        return add(new Text(new Bytes(context.settings().codePage().encode(name))));
    }

    void step(int code) {
        script.add((byte) code);
    }

    void stepWord(int word) {
        for (byte next : ByteBuffer.allocate(Integer.BYTES).putInt(word).array()) {
            script.add(next);
        }
    }

    void emit() {
        Code code = context.code();
        Address list = context.frame().scratch(2L * Integer.BYTES * arguments.size());
        List<Request.Argument> described = new ArrayList<>();
        Address entry = list;
        for (Pending argument : arguments) {
            int mark = code.registerMark();
            Place place = argument.place != null
                    ? argument.place
                    : context.places().locate(Objects.requireNonNull(argument.operand));
            context.places().storeAddress(place.address(), entry);
            entry = entry.plus(Integer.BYTES);
            if (place.varies()) {
                code.access("STY", place.lengthRegister(), entry);
                entry = entry.plus(Integer.BYTES);
            }
            described.add(new Request.Argument(place.type(), place.varies(), argument.operand instanceof Figurative));
            code.release(mark);
        }
        code.loadAddress(0, code.constant(new Request(routine, variant, script, described).encode()));
        code.loadAddress(1, list);
        code.emit("SVC", Request.SVC);
    }

    /** Goes on to {@code label} if the answer is, or is not, zero. */
    void emitAndBranch(Relator toZero, String label) {
        emit();
        context.code().emit("LTR", 15, 15);
        context.code().branch(toZero, label);
    }
}
