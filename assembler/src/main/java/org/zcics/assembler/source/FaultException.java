package org.zcics.assembler.source;

/** Abandons the current statement. Whoever knows that statement turns it into a {@link Diagnostic}. */
public final class FaultException extends RuntimeException {
    static final int WHOLE_STATEMENT = -1;
    static final int NAME_FIELD = -2;

    private static final long serialVersionUID = 1;

    private final Fault fault;
    private final int offset;
    private final String reason;

    FaultException(Fault fault, int offset, String reason) {
        super(reason, null, false, false);
        this.fault = fault;
        this.offset = offset;
        this.reason = reason;
    }

    public Fault fault() {
        return fault;
    }

    /** Gives a place in the operands to a fault that has none yet. */
    public FaultException orAt(int newOffset) {
        return offset == WHOLE_STATEMENT ? new FaultException(fault, newOffset, reason) : this;
    }

    public Diagnostic in(Statement statement) {
        return fault.at(offset == NAME_FIELD ? statement.namePosition() : statement.positionOf(offset), reason);
    }
}
