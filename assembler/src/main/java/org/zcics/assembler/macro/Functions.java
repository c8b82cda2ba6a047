package org.zcics.assembler.macro;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;

/** The built-in functions of conditional assembly. */
final class Functions {
    private static final Set<String> TEXT = Set.of(
            "A2B",
            "A2C",
            "A2D",
            "A2X",
            "B2C",
            "B2D",
            "B2X",
            "C2B",
            "C2D",
            "C2X",
            "D2B",
            "D2C",
            "D2X",
            "X2B",
            "X2C",
            "X2D",
            "BYTE",
            "DCVAL",
            "DEQUOTE",
            "DOUBLE",
            "LOWER",
            "SIGNED",
            "SYSATTRA",
            "SYSATTRP",
            "UPPER");
    private static final Set<String> NUMBER_OF_ONE =
            Set.of("B2A", "C2A", "D2A", "X2A", "DCLEN", "ISBIN", "ISDEC", "ISHEX", "ISSYM");
    private static final Set<String> NUMBER_OF_TWO = Set.of("INDEX", "FIND", "SLA", "SLL", "SRA", "SRL");
    private static final String HEXADECIMAL = "0123456789ABCDEFabcdef";

    private Functions() {}

    static boolean givesText(String name) {
        return TEXT.contains(name);
    }

    static void check(String name, int count, int offset) {
        int wanted = NUMBER_OF_TWO.contains(name) ? 2 : TEXT.contains(name) || NUMBER_OF_ONE.contains(name) ? 1 : 0;
        if (wanted == 0) {
            Set<String> names = new HashSet<>(TEXT);
            names.addAll(NUMBER_OF_ONE);
            names.addAll(NUMBER_OF_TWO);
            throw Fault.SYNTAX.because(offset, name + " is not a built-in function" + NearMiss.suggest(name, names));
        }
        if (count != wanted) {
            throw Fault.ARGUMENT.because(offset, name + " takes " + (wanted == 1 ? "one argument" : "two arguments"));
        }
    }

    static int number(String name, List<Term> arguments, Scope scope) {
        if (name.startsWith("S")) {
            return shift(name, arguments.get(0).number(scope), arguments.get(1).number(scope));
        }
        String text = arguments.get(0).text(scope);
        scope.environment.charge(text);
        if (text.isEmpty() && name.startsWith("IS")) {
            throw invalid(name, text);
        }
        return switch (name) {
            case "INDEX" -> {
                String wanted = arguments.get(1).text(scope);
                yield wanted.isEmpty() ? 0 : text.indexOf(wanted) + 1;
            }
            case "FIND" -> StringUtils.indexOfAny(text, arguments.get(1).text(scope)) + 1;
            case "DCLEN" -> unpaired(text).length();
            case "ISBIN" -> bit(text.length() <= Integer.SIZE && StringUtils.containsOnly(text, "01"));
            case "ISHEX" -> bit(text.length() <= 8 && StringUtils.containsOnly(text, HEXADECIMAL));
            case "ISDEC" -> bit(text.matches("[0-9]{1,10}") && Long.parseLong(text) <= Integer.MAX_VALUE);
            case "ISSYM" -> bit(Operands.isSymbol(text));
            default -> toNumber(name, text, scope.environment.characters);
        };
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }

    private static int shift(String name, int value, int amount) {
        int count = amount & 63;
        return switch (name) {
            case "SLL" -> (int) ((long) value << count);
            case "SRL" -> (int) (Integer.toUnsignedLong(value) >>> count);
            case "SRA" -> (int) ((long) value >> count);
            default -> {
                long shifted = (long) value << Math.min(count, Integer.SIZE);
                if (shifted != (int) shifted) {
                    throw Fault.OVERFLOW.because("SLA shifts a significant bit out of " + value);
                }
                yield (int) shifted;
            }
        };
    }

    static String text(String name, Term argument, Scope scope) {
        Characters characters = scope.environment.characters;
        if (name.startsWith("A2")) {
            return fromNumber(name.charAt(2), argument.number(scope), characters);
        }
        return switch (name) {
            case "SIGNED" -> Integer.toString(argument.number(scope));
            case "BYTE" -> {
                int value = argument.number(scope);
                if (value < 0 || value > 255) {
                    throw Fault.ARGUMENT.because("BYTE takes 0 to 255, not " + value);
                }
                yield characters.decode(new byte[] {(byte) value});
            }
            default -> ofText(name, argument.text(scope), scope);
        };
    }

    private static String ofText(String name, String text, Scope scope) {
        return switch (name) {
            case "DCVAL" -> unpaired(text);
            case "DEQUOTE" -> text.replaceAll("^'|'\\z", "");
            case "DOUBLE" -> text.replace("'", "''").replace("&", "&&");
            case "UPPER" -> changeCase(text, 'a', 'A');
            case "LOWER" -> changeCase(text, 'A', 'a');
            case "SYSATTRA", "SYSATTRP" ->
                scope.environment
                        .lookahead
                        .facts(text.toUpperCase(Locale.ROOT))
                        .map(facts -> name.endsWith("A") ? facts.assemblerType() : facts.programType())
                        .orElse("");
            default -> convert(name, text, scope.environment.characters);
        };
    }

    /** Only A to Z change: other letters may stand for binary data. */
    private static String changeCase(String text, char from, char to) {
        char[] changed = text.toCharArray();
        for (int index = 0; index < changed.length; index++) {
            if (changed[index] >= from && changed[index] < from + 26) {
                changed[index] = (char) (changed[index] - from + to);
            }
        }
        return new String(changed);
    }

    private static String unpaired(String text) {
        return text.replace("''", "'").replace("&&", "&");
    }

    /** Between B, C and X the length carries over; to or from D the value is a fullword. */
    private static String convert(String name, String text, Characters characters) {
        char to = name.charAt(2);
        if (text.isEmpty() && to != 'D') {
            return "";
        }
        if (name.charAt(0) == 'D' || to == 'D') {
            return fromNumber(to, toNumber(name, text, characters), characters);
        }
        String bits = toBits(name, text, characters);
        return fromBits(to, bits, characters);
    }

    private static int toNumber(String name, String text, Characters characters) {
        if (text.isEmpty()) {
            return 0;
        }
        if (name.charAt(0) == 'D') {
            if (!text.matches("[+-]?[0-9]{1,11}") || Long.parseLong(text) != (int) Long.parseLong(text)) {
                throw invalid(name, text);
            }
            return (int) Long.parseLong(text);
        }
        String bits = toBits(name, text, characters);
        if (bits.length() > Integer.SIZE) {
            throw invalid(name, text);
        }
        return new BigInteger(bits, 2).intValue();
    }

    private static String fromNumber(char to, int value, Characters characters) {
        if (to == 'D') {
            return (value < 0 ? "" : "+") + value;
        }
        return fromBits(
                to, bitsOf(ByteBuffer.allocate(Integer.BYTES).putInt(value).array()), characters);
    }

    private static String toBits(String name, String text, Characters characters) {
        if (name.charAt(0) == 'C') {
            return bitsOf(characters.encode(text));
        }
        boolean binary = name.charAt(0) == 'B';
        if (!StringUtils.containsOnly(text, binary ? "01" : HEXADECIMAL)) {
            throw invalid(name, text);
        }
        int odd = text.length() % 2;
        return binary
                ? text
                : bitsOf(HexFormat.of().parseHex("0".repeat(odd) + text)).substring(4 * odd);
    }

    private static String bitsOf(byte[] bytes) {
        StringBuilder bits = new StringBuilder();
        for (byte value : bytes) {
            bits.append(Integer.toBinaryString((value & 0xFF) | 0x100), 1, 9);
        }
        return bits.toString();
    }

    private static String fromBits(char to, String bits, Characters characters) {
        if (to == 'B') {
            return bits;
        }
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        String padded = StringUtils.leftPad(bits, 8 * bytes.length, '0');
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) Integer.parseInt(padded, 8 * index, 8 * index + 8, 2);
        }
        return to == 'C'
                ? characters.decode(bytes)
                : StringUtils.right(HexFormat.of().withUpperCase().formatHex(bytes), (bits.length() + 3) / 4);
    }

    private static FaultException invalid(String name, String text) {
        return Fault.ARGUMENT.because("'" + text + "' is not a valid argument of " + name);
    }
}
