package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Operand;

/** How the interpreter forms the effective address of one operand, with the operand's fields as shifts and masks. */
final class AddressRule {
    private static final int INSTRUCTION_BITS = 48;

    /** The width of a relative operand's field; 0 for base and displacement. */
    private final int relativeWidth;

    private final int relativePosition;
    /** The base register lies just before the displacement. */
    private final int displacementShift;
    /** The high bits of a long displacement are always the fifth byte. */
    private final int highMask;

    private final int indexShift;
    private final int indexMask;

    AddressRule(Operand operand) {
        Field relative = operand instanceof Operand.Relative offset ? offset.field() : Field.ABSENT;
        Operand.Address address = operand instanceof Operand.Address given
                ? given
                : new Operand.Address(Field.ABSENT, Field.ABSENT, Field.ABSENT, Field.ABSENT, Field.ABSENT);
        relativeWidth = relative.width();
        relativePosition = relative.position();
        displacementShift = shiftOf(address.low());
        highMask = address.high().isPresent() ? -1 : 0;
        indexShift = shiftOf(address.index());
        indexMask = (int) address.index().mask();
    }

    private static int shiftOf(Field field) {
        return INSTRUCTION_BITS - field.position() - field.width();
    }

    boolean isRelative() {
        return relativeWidth != 0;
    }

    long apply(Cpu cpu, long bits, int instructionAddress) {
        if (isRelative()) {
            long halfwords = bits << (Long.SIZE - INSTRUCTION_BITS + relativePosition) >> (Long.SIZE - relativeWidth);
            return (instructionAddress + 2 * halfwords) & cpu.addressMask();
        }
        int baseAndDisplacement = (int) (bits >>> displacementShift);
        int base = baseAndDisplacement >> 12 & 15;
        int index = (int) (bits >>> indexShift) & indexMask;
        long sum = (baseAndDisplacement & 0xFFF) + ((byte) (bits >> 8) << 12 & highMask);
        if (base != 0) {
            sum += cpu.doubleword(base);
        }
        if (index != 0) {
            sum += cpu.doubleword(index);
        }
        return sum & cpu.addressMask();
    }
}
