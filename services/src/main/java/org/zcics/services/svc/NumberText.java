package org.zcics.services.svc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.operation.FloatingValue;
import org.zcics.runtime.text.CodePage;

/**
 * CTD, z390's conversion of a number to text. Register 1 points to three words: the type, the address of the number or
 * the register that holds it, and the address of the text.
 */
final class NumberText {
    private static final int TEXT_LENGTH = 45;
    private static final int INVALID = 8;
    private static final int INTEGER = 0;

    private record Type(int radix, int size, int digits) {}

    /** From type 1 on. */
    private static final List<Type> TYPES = List.of(
            new Type(INTEGER, 16, 39),
            new Type(16, 4, 7),
            new Type(2, 4, 7),
            new Type(16, 8, 15),
            new Type(2, 8, 15),
            new Type(16, 16, 32),
            new Type(2, 16, 34),
            new Type(10, 8, 16),
            new Type(10, 4, 7),
            new Type(10, 16, 34));

    private NumberText() {}

    static void serve(Cpu cpu, CodePage codePage) {
        int number = word(cpu, 0);
        Optional<String> text =
                number < 1 || number > TYPES.size() ? Optional.empty() : text(cpu, TYPES.get(number - 1));
        text.ifPresent(digits -> cpu.storage().write(word(cpu, 2), codePage.encode(digits, TEXT_LENGTH)));
        cpu.setWord(15, text.isPresent() ? 0 : INVALID);
    }

    private static Optional<String> text(Cpu cpu, Type type) {
        int source = word(cpu, 1);
        ByteBuffer bytes = ByteBuffer.allocate(16);
        if (source > 15) {
            bytes.put(cpu.storage().read(source, type.size()));
        } else if (type.radix() == INTEGER) {
            bytes.putLong(cpu.doubleword(source)).putLong(cpu.doubleword(source | 1));
        } else {
            bytes.putLong(cpu.floating(source)).putLong(cpu.floating(source | 2));
        }
        if (type.radix() == INTEGER) {
            return Optional.of(new BigInteger(bytes.array()).toString());
        }
        return FloatingValue.of(type.radix(), type.size(), bytes.getLong(0), bytes.getLong(Long.BYTES))
                .map(value -> text(value, type.digits()));
    }

    private static String text(BigDecimal exact, int digits) {
        BigDecimal value =
                exact.round(new MathContext(digits, RoundingMode.HALF_UP)).stripTrailingZeros();
        boolean isShortInteger = value.scale() < 0 && value.precision() - value.scale() <= digits;
        return isShortInteger ? value.toPlainString() : value.toString().replace("+", "");
    }

    private static int word(Cpu cpu, int index) {
        return cpu.storage().loadWord(cpu.address(1) + index * Integer.BYTES) & Integer.MAX_VALUE;
    }
}
