package org.zcics.assembler.constant;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Limit;

/** The types of DC and DS, each with its extension. */
public enum ConstantType {
    C(0, 1, 1, 65_535),
    CA(0, 1, 1, 65_535),
    CE(0, 1, 1, 65_535),
    CU(0, 1, 2, 65_534),
    X(0, 1, 1, 65_535),
    B(0, 1, 1, 256),
    P(0, 1, 1, 16),
    Z(0, 1, 1, 16),
    H(2, 2, 1, 8),
    F(4, 4, 1, 8),
    FD(8, 8, 1, 8),
    E(4, 4, 1, 8),
    EH(4, 4, 1, 8),
    EB(4, 4, 1, 4),
    ED(4, 4, 4, 4),
    D(8, 8, 1, 8),
    DH(8, 8, 1, 8),
    DB(8, 8, 1, 8),
    DD(8, 8, 8, 8),
    L(16, 8, 1, 16),
    LH(16, 8, 1, 16),
    LQ(16, 16, 1, 16),
    LB(16, 8, 1, 16),
    LD(16, 8, 16, 16),
    A(4, 4, 1, 4),
    AD(8, 8, 1, 8),
    Y(2, 2, 1, 2),
    S(2, 2, 2, 2),
    SY(3, 2, 3, 3),
    V(4, 4, 2, 4),
    VD(8, 8, 3, 8),
    Q(4, 4, 1, 4),
    QD(8, 8, 1, 8),
    J(4, 4, 2, 4),
    JD(8, 8, 2, 8);

    private static final Map<String, ConstantType> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(ConstantType::name, Function.identity()));

    private final int implicitLength;
    private final int alignment;
    private final int shortest;
    private final int longest;

    ConstantType(int implicitLength, int alignment, int shortest, int longest) {
        this.implicitLength = implicitLength;
        this.alignment = alignment;
        this.shortest = shortest;
        this.longest = longest;
    }

    public static @Nullable ConstantType named(String name) {
        return BY_NAME.get(name);
    }

    public char letter() {
        return name().charAt(0);
    }

    /** 0 if the nominal value decides. */
    public int implicitLength() {
        return implicitLength;
    }

    /** The boundary of a constant without a length modifier. */
    public int alignment() {
        return alignment;
    }

    public int shortest() {
        return shortest;
    }

    public int longestInHlasm() {
        return longest;
    }

    /** z390 takes longer fields of some types than HLASM does. */
    public int longest() {
        return switch (this) {
            case C, CA, CE, X -> Limit.MODULE.maximum();
            case F, FD, H -> 16;
            case A -> 8;
            default -> longest;
        };
    }

    /** Whether its nominal values are expressions in parentheses. */
    public boolean isAddress() {
        return compareTo(A) >= 0;
    }

    public boolean isFixedPoint() {
        return letter() == 'F' || this == H;
    }

    public boolean isFloatingPoint() {
        return compareTo(E) >= 0 && compareTo(LD) <= 0;
    }

    boolean isDecimalFloatingPoint() {
        return this == ED || this == DD || this == LD;
    }

    /** Whether it is padded and cut on the right. */
    public boolean isLeftAligned() {
        return letter() == 'C' || isFloatingPoint();
    }

    /** T' of its name. */
    public char attribute(boolean explicitLength) {
        if (!explicitLength || implicitLength == 0) {
            return letter();
        }
        return isAddress() ? 'R' : isFixedPoint() ? 'G' : 'K';
    }

    /** I' of its name. */
    public int integerAttribute(int length, int scale) {
        if (isDecimalFloatingPoint()) {
            return DecimalFormat.of(8 * implicitLength).digits() - scale;
        }
        if (isFloatingPoint()) {
            return 2 * (length - 1) - scale - (length > 8 ? 2 : 0);
        }
        return isFixedPoint()
                ? 8 * length - scale - 1
                : this == P ? 2 * length - scale - 1 : this == Z ? length - scale : 0;
    }
}
