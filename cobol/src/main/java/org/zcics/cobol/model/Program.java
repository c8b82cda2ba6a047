package org.zcics.cobol.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;

/**
 * One program of a source.
 *
 * @param records those that have storage of their own or are EXTERNAL, and the index names
 * @param localSize how much of the frame below the save area they take
 * @param weights the PROGRAM COLLATING SEQUENCE, if it is not the code page's
 */
public record Program(
        Heading heading,
        List<DataItem> records,
        int localSize,
        DataItem returnCode,
        @Nullable Bytes weights,
        List<Parameter> parameters,
        @Nullable Operand returning,
        Body body) {
    /**
     * The PROCEDURE DIVISION.
     *
     * @param rangeEnds the last procedure of each PERFORM
     * @param altered the paragraphs that ALTER changes
     * @param end where control falls off the last paragraph
     */
    public record Body(
            List<Paragraph> paragraphs, List<ProcedureName> rangeEnds, List<ProcedureName> altered, Position end) {}

    /** The PROGRAM-ID paragraph. {@code container} is the program that this one is nested in. */
    public record Heading(
            String name,
            Position position,
            boolean initial,
            boolean recursive,
            boolean common,
            @Nullable Heading container) {}

    /** An item of PROCEDURE DIVISION USING. */
    public record Parameter(DataItem item, boolean byValue) {}

    /** A section's header starts a paragraph too. {@code section} counts those headers. */
    public record Paragraph(Position position, int section, List<List<Statement>> sentences) {
        /** Whether it is one plain GO TO. */
        public boolean isAlterable() {
            return sentences.size() == 1
                    && sentences.get(0).size() == 1
                    && sentences.get(0).get(0) instanceof Statement.At only
                    && only.statements().size() == 1
                    && only.statements().get(0) instanceof Statement.GoTo goTo
                    && goTo.dependingOn() == null;
        }
    }
}
