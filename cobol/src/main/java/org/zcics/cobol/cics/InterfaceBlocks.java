package org.zcics.cobol.cics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.zcics.cobol.source.Token;
import org.zcics.cobol.source.Token.Kind;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.EibField;

/** Gives each program of a source the EIB and a COMMAREA, as its first two parameters. */
record InterfaceBlocks(Dialect dialect) {
    static final String EIB = "DFHEIBLK";
    static final String COMMAREA = "DFHCOMMAREA";

    /** No source can spell this, so only {@link #header} writes it, as a command. */
    static final String LOCATE_EIB = "(EIB)";

    List<Token> addTo(List<Token> tokens) {
        List<Token> result = new ArrayList<>();
        int programStart = 0;
        int index = 0;
        while (index < tokens.size()) {
            Token token = tokens.get(index);
            if (token.is("PROGRAM-ID")) {
                programStart = index;
            }
            if (token.is("PROCEDURE") && tokens.get(index + 1).is("DIVISION")) {
                declare(tokens.subList(programStart, index), token, result);
                index = header(tokens, index, result);
            } else {
                result.add(token);
                index++;
            }
        }
        return result;
    }

    /** Ends the data division with what the program does not declare itself. */
    private void declare(List<Token> program, Token place, List<Token> result) {
        if (!has(program, "DATA", "DIVISION")) {
            add("DATA DIVISION .", place, result);
        }
        if (!has(program, "LINKAGE", "SECTION")) {
            add("LINKAGE SECTION .", place, result);
        }
        if (!defines(program, EIB)) {
            add("01 " + EIB + " .", place, result);
            for (EibField field : EibField.layout(dialect)) {
                add("02 " + field + " PIC " + picture(field) + " .", place, result);
            }
        }
        if (!defines(program, COMMAREA)) {
            add("01 " + COMMAREA + " PIC X .", place, result);
        }
    }

    private static String picture(EibField field) {
        return switch (field.type()) {
            case 'P' -> "S9(7) COMP-3";
            case 'H' -> "S9(4) COMP";
            case 'F' -> "S9(8) COMP";
            default -> "X(" + field.length() + ")";
        };
    }

    /** Copies the procedure division's header with the two parameters, and returns the index after it. */
    private static int header(List<Token> tokens, int start, List<Token> result) {
        result.addAll(tokens.subList(start, start + 2));
        add("USING " + EIB + " " + COMMAREA, tokens.get(start + 1), result);
        int index = start + 2;
        for (String word : List.of("USING", EIB, COMMAREA)) {
            index += tokens.get(index).is(word) ? 1 : 0;
        }
        while (tokens.get(index).kind() != Kind.END && !tokens.get(index - 1).is(".")) {
            result.add(tokens.get(index++));
        }
        // Its caller may be of the other dialect, whose EIB has another layout and lies elsewhere.
        add("EXEC CICS " + LOCATE_EIB + " END-EXEC .", tokens.get(start), result);
        return index;
    }

    private static boolean has(List<Token> tokens, String first, String second) {
        for (int index = 1; index < tokens.size(); index++) {
            if (tokens.get(index - 1).is(first) && tokens.get(index).is(second)) {
                return true;
            }
        }
        return false;
    }

    private static boolean defines(List<Token> tokens, String name) {
        for (int index = 1; index < tokens.size(); index++) {
            if (tokens.get(index - 1).kind() == Kind.NUMBER && tokens.get(index).is(name)) {
                return true;
            }
        }
        return false;
    }

    private static void add(String text, Token place, List<Token> result) {
        String previous = "";
        for (String word : StringUtils.split(text)) {
            Kind kind = StringUtils.isNumeric(word) ? Kind.NUMBER : word.equals(".") ? Kind.PERIOD : Kind.WORD;
            result.add(new Token(previous.equals("PIC") ? Kind.PICTURE : kind, word, place.position(), false, true));
            previous = word;
        }
    }
}
