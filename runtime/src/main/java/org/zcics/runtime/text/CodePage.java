package org.zcics.runtime.text;

import java.nio.charset.Charset;
import java.util.Arrays;

/** A single-byte EBCDIC code page. Each of its 256 bytes is one character, so text survives a round trip. */
public final class CodePage {
    public static final byte SPACE = 0x40;
    public static final CodePage DEFAULT = named("IBM-1047");

    private static final long SPACES = 0x4040_4040_4040_4040L;
    private static final byte SUBSTITUTE = 0x3F;

    private final String name;
    private final char[] characters;
    /** By character: its byte, or -1. */
    private final short[] codes;

    /** The same, with the substitute in place of -1. */
    private final byte[] encoded;

    private CodePage(String name, char[] characters) {
        this.name = name;
        this.characters = characters;
        char highest = 0;
        for (char character : characters) {
            highest = (char) Math.max(highest, character);
        }
        codes = new short[highest + 1];
        Arrays.fill(codes, (short) -1);
        for (short code = 0; code < characters.length; code++) {
            codes[characters[code]] = code;
        }
        encoded = new byte[codes.length];
        for (int character = 0; character < codes.length; character++) {
            encoded[character] = codes[character] < 0 ? SUBSTITUTE : (byte) codes[character];
        }
    }

    /**
     * Takes names such as {@code IBM-1047}, {@code cp037} and {@code 1140}.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no such EBCDIC code page
     */
    public static CodePage named(String name) {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException("unknown code page " + name + "; try IBM-1047 or IBM-037", unknown);
        }
        byte[] all = new byte[256];
        for (int code = 0; code < all.length; code++) {
            all[code] = (byte) code;
        }
        char[] characters = new String(all, charset).toCharArray();
        if (characters.length != all.length || characters[0xC1] != 'A') {
            throw new IllegalArgumentException(
                    name + " is not a single-byte EBCDIC code page; try IBM-1047 or IBM-037");
        }
        // The JDK's pages disagree on these two, and some give both the same character. This is z/OS UNIX's choice.
        characters[0x15] = '\n';
        characters[0x25] = '\u0085';
        return new CodePage(charset.name(), characters);
    }

    public String name() {
        return name;
    }

    public boolean canEncode(char character) {
        return character < codes.length && codes[character] >= 0;
    }

    /** The character's byte, or EBCDIC's substitute if the code page lacks it. */
    public byte encode(char character) {
        return character < encoded.length ? encoded[character] : SUBSTITUTE;
    }

    public byte[] encode(CharSequence text) {
        return encode(text, text.length());
    }

    /** The text cut, or padded with spaces, to {@code length} bytes. */
    public byte[] encode(CharSequence text, int length) {
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; at++) {
            bytes[at] = at < text.length() ? encode(text.charAt(at)) : SPACE;
        }
        return bytes;
    }

    /** As {@link #encode(CharSequence, int)}, for up to eight bytes, as a big-endian number. */
    public long encodeAsNumber(String text, int length) {
        return encodeAsNumber(text, 0, length);
    }

    /** The same for {@code length} characters from {@code start} on. */
    public long encodeAsNumber(String text, int start, int length) {
        long number = SPACES;
        for (int at = Math.min(text.length(), start + length) - 1; at >= start; at--) {
            number = number >>> Byte.SIZE | (long) encode(text.charAt(at)) << (Long.SIZE - Byte.SIZE);
        }
        return length == 0 ? 0 : number >>> (Long.SIZE - Byte.SIZE * length);
    }

    /** Decodes all but the trailing blanks. */
    public String decodeName(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == SPACE) {
            length--;
        }
        return decode(bytes, 0, length);
    }

    public char decode(byte code) {
        return characters[code & 0xFF];
    }

    public String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public String decode(byte[] bytes, int offset, int length) {
        char[] text = new char[length];
        for (int at = 0; at < length; at++) {
            text[at] = decode(bytes[offset + at]);
        }
        return new String(text);
    }

    /** Decodes for a log or a dump: each control character becomes a full stop. */
    public String printable(byte[] bytes) {
        char[] text = new char[bytes.length];
        for (int at = 0; at < text.length; at++) {
            char character = decode(bytes[at]);
            text[at] = Character.isISOControl(character) ? '.' : character;
        }
        return new String(text);
    }

    @Override
    public String toString() {
        return name;
    }
}
