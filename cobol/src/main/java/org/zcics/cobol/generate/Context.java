package org.zcics.cobol.generate;

import org.zcics.cobol.model.Program;
import org.zcics.cobol.model.Settings;
import org.zcics.runtime.cobol.Routine;

/** What the writers of one program share. They need one another: a subscript is arithmetic, and may call a function. */
record Context(Code code, Frame frame, Settings settings, Program program) {
    Places places() {
        return new Places(this, code, frame);
    }

    Registers registers() {
        return new Registers(this, code);
    }

    Words words() {
        return new Words(this, code);
    }

    Calculations calculations() {
        return new Calculations(this, code, frame);
    }

    ByteStrings bytes() {
        return new ByteStrings(code);
    }

    MoveWriter moves() {
        return new MoveWriter(this, code);
    }

    Comparisons comparisons() {
        return new Comparisons(this, code);
    }

    SupportCall support(Routine routine, int variant) {
        return new SupportCall(this, routine, variant);
    }
}
