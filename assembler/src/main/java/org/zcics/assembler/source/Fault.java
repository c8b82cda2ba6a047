package org.zcics.assembler.source;

import org.zcics.assembler.source.Code.Severity;

/** The diagnostics of the assembler and the linker. {@code docs/assembler.md} explains each. */
public enum Fault {
    STRAY_TEXT("ASM001"),
    CONTINUATION("ASM002"),
    LOST_OPERANDS("ASM003", Severity.WARNING),
    NO_OPERATION("ASM004"),
    UNREADABLE("ASM005"),
    UNKNOWN_OPERATION("ASM010"),
    MISSING_MEMBER("ASM011"),
    COPY_CYCLE("ASM012"),
    MACRO_DEFINITION("ASM013"),
    MACRO_CALL("ASM014"),
    UNKNOWN_KEYWORD("ASM015", Severity.WARNING),
    UNDEFINED_VARIABLE("ASM016"),
    VARIABLE_USE("ASM017"),
    SEQUENCE_SYMBOL("ASM018"),
    BLOCK("ASM019"),
    ARGUMENT("ASM020"),
    MNOTE_ERROR("ASM021"),
    MNOTE_WARNING("ASM022", Severity.WARNING),
    MNOTE("ASM023", Severity.NOTE),
    BRANCH_COUNT("ASM024"),
    SYNTAX("ASM030"),
    OPERAND_COUNT("ASM031"),
    NAME("ASM032"),
    UNDEFINED_SYMBOL("ASM033"),
    DUPLICATE_SYMBOL("ASM034"),
    CIRCULAR("ASM035"),
    RELOCATABILITY("ASM036"),
    RANGE("ASM037"),
    REGISTER_PAIR("ASM038"),
    NOT_ADDRESSABLE("ASM039"),
    CONSTANT("ASM040"),
    LITERAL("ASM041"),
    USING("ASM042"),
    SECTION("ASM043"),
    CHARACTER("ASM044"),
    OVERFLOW("ASM045"),
    NO_EFFECT("ASM046", Severity.WARNING),
    UNSUPPORTED("ASM047"),
    MAGNITUDE("ASM048", Severity.WARNING),
    Z390_ONLY("ASM049", Severity.WARNING),
    LIMIT("ASM050"),
    UNRESOLVED("LNK001"),
    DUPLICATE_EXTERNAL("LNK002"),
    LINK_RANGE("LNK003"),
    NO_CODE("LNK004");

    private final String id;
    private final Severity severity;

    Fault(String id) {
        this(id, Severity.ERROR);
    }

    Fault(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    public Code code() {
        return new Code(id, severity);
    }

    public Diagnostic at(Position position, String message) {
        return new Diagnostic(code(), position, message);
    }

    /** For a fault of the statement as a whole. */
    public FaultException because(String message) {
        return new FaultException(this, FaultException.WHOLE_STATEMENT, message);
    }

    /** For a fault at {@code offset} of the statement's operands. */
    public FaultException because(int offset, String message) {
        return new FaultException(this, offset, message);
    }

    /** For a fault of the name field. */
    public FaultException inName(String message) {
        return new FaultException(this, FaultException.NAME_FIELD, message);
    }
}
