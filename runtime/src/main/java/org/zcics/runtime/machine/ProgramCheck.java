package org.zcics.runtime.machine;

/**
 * A program interruption. When it leaves the {@link Dispatcher}, the {@link Cpu} is as the old PSW and the registers
 * would be: {@link Cpu#currentAddress} is the instruction at fault, and {@link Cpu#instructionAddress} lies past it.
 */
public final class ProgramCheck extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int UNCHANGED = -1;

    private final Interruption interruption;
    private int dataExceptionCode;
    private int conditionCode = UNCHANGED;
    private boolean completed;

    public ProgramCheck(Interruption interruption) {
        this(interruption, "");
    }

    public ProgramCheck(Interruption interruption, String detail) {
        super(interruption.description() + (detail.isEmpty() ? "" : ": " + detail), null, false, false);
        this.interruption = interruption;
    }

    /** A data exception. Code 0 is bad decimal data, and 0xFF a trap instruction. */
    public static ProgramCheck data(int dataExceptionCode, String detail) {
        ProgramCheck check = new ProgramCheck(Interruption.DATA, detail);
        check.dataExceptionCode = dataExceptionCode;
        return check;
    }

    /** For an instruction that completes, and so sets the condition code, before the interruption. */
    public ProgramCheck withConditionCode(int code) {
        conditionCode = code;
        return this;
    }

    public Interruption interruption() {
        return interruption;
    }

    public int dataExceptionCode() {
        return dataExceptionCode;
    }

    /** Sets what the instruction left to the interruption. Only the innermost dispatcher's call has an effect. */
    void complete(Cpu cpu) {
        if (completed) {
            return;
        }
        completed = true;
        if (conditionCode != UNCHANGED) {
            cpu.setConditionCode(conditionCode);
        }
        if (interruption == Interruption.DATA) {
            cpu.setFloatingControl((cpu.floatingControl() & ~0xFF00) | dataExceptionCode << 8);
        }
    }
}
