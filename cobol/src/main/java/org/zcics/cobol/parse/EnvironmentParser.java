package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.text.CodePage;

/** Reads the ENVIRONMENT DIVISION. */
final class EnvironmentParser {
    private static final Pattern DEVICE =
            Pattern.compile("SYS(IN|IPT|OUT|LIST|LST|PUNCH|PCH)|CONSOLE|C0[1-9]|C1[0-2]|CSP|S0[1-5]|AFP-5A");
    private static final int ASCII_CODES = 128;

    /** A UPSI switch with its mnemonic name and its condition names, each of which is true when it is on, or off. */
    private record Switch(Token upsi, @Nullable String mnemonic, Map<String, Boolean> conditions) {}

    private final Tokens tokens;
    private final OperandParser operands;
    private final SpecialNames names;
    private final CodePage codePage;
    private final List<Switch> switches = new ArrayList<>();
    private @Nullable Token collatingSequence;

    EnvironmentParser(OperandParser operands) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.names = operands.names();
        this.codePage = operands.settings().codePage();
    }

    void division() {
        if (!tokens.acceptAll("ENVIRONMENT", "DIVISION")) {
            return;
        }
        while (!atEnd()) {
            try {
                paragraph();
            } catch (SyntaxError error) {
                tokens.report(error);
                tokens.skipPastPeriod();
            }
        }
        if (collatingSequence != null) {
            names.collatingSequence = names.alphabets.get(collatingSequence.text());
            if (names.collatingSequence == null) {
                tokens.report(
                        Codes.UNDEFINED, collatingSequence.position(), "there is no alphabet " + collatingSequence);
            }
        }
    }

    /** Every switch is off when a program starts. */
    void defineSwitches(Allocation statics) {
        for (Switch each : switches) {
            DataItem item = statics.item(each.upsi.text(), FieldType.HALFWORD, each.upsi.position());
            if (each.mnemonic != null) {
                names.switches.put(each.mnemonic, item);
            }
            each.conditions.forEach((name, on) -> {
                List<Scope.Range> value = List.of(new Scope.Range(Numeral.of(on ? 1 : 0), null));
                operands.scope()
                        .define(name, new Scope.Definition(item, new Scope.ConditionName(value, null), null, true));
            });
        }
    }

    private boolean atEnd() {
        return tokens.atEnd() || tokens.peek(1).is("DIVISION") || tokens.at("WORKING-STORAGE", "LINKAGE");
    }

    private boolean atParagraphEnd() {
        return atEnd()
                || tokens.at(".", "SOURCE-COMPUTER", "OBJECT-COMPUTER", "SPECIAL-NAMES", "REPOSITORY", "INPUT-OUTPUT");
    }

    private void paragraph() {
        Position position = tokens.position();
        if (tokens.accept("SOURCE-COMPUTER", "OBJECT-COMPUTER")) {
            computer();
        } else if (tokens.accept("SPECIAL-NAMES")) {
            tokens.skip(".");
            while (!atParagraphEnd()) {
                specialName();
            }
        } else if (tokens.at("SELECT")) {
            throw Tokens.unsupported(position, "SELECT (COBOL's own file I/O)");
        } else if (tokens.acceptAll("REPOSITORY", ".")) {
            throw Tokens.unsupported(position, "REPOSITORY");
        } else if (!tokens.acceptAll("CONFIGURATION", "SECTION")
                && !tokens.acceptAll("INPUT-OUTPUT", "SECTION")
                && !tokens.accept(".", "FILE-CONTROL", "I-O-CONTROL")) {
            throw tokens.expected("a paragraph of the ENVIRONMENT DIVISION");
        }
    }

    /** All but the collating sequence is commentary. */
    private void computer() {
        tokens.skip(".");
        while (!atParagraphEnd()) {
            if (tokens.take().is("SEQUENCE")) {
                tokens.skip("IS");
                collatingSequence = tokens.name("the name of an alphabet");
            }
        }
    }

    private void specialName() {
        if (tokens.accept("DECIMAL-POINT")) {
            tokens.skip("IS");
            tokens.expect("COMMA");
            names.decimalComma = true;
        } else if (tokens.accept("CURRENCY")) {
            currency();
        } else if (tokens.accept("ALPHABET")) {
            String name = tokens.name("the name of an alphabet").text();
            tokens.skip("IS");
            names.alphabets.put(name, alphabet());
        } else if (tokens.accept("CLASS")) {
            userClass();
        } else if (tokens.accept("SYMBOLIC")) {
            symbolicCharacters();
        } else if (tokens.peek().text().matches("UPSI-[0-7]")) {
            upsiSwitch();
        } else if (DEVICE.matcher(tokens.peek().text()).matches()) {
            tokens.take();
            tokens.skip("IS");
            names.devices.add(tokens.name("a mnemonic name").text());
        } else {
            throw tokens.expected("a clause of SPECIAL-NAMES");
        }
    }

    private void currency() {
        tokens.skip("SIGN", "IS");
        Position position = tokens.position();
        names.currencySign = codePage.decode((byte) character());
        names.currencySymbol = names.currencySign;
        tokens.skip("WITH");
        if (tokens.accept("PICTURE")) {
            tokens.take();
            names.currencySymbol = codePage.decode((byte) character());
        }
        names.currencySymbol = Character.toUpperCase(names.currencySymbol);
        if ("0123456789ABCDEGNPRSVXZ +-,.*/;()\"='".indexOf(names.currencySymbol) >= 0) {
            names.currencySymbol = '$';
            throw new SyntaxError(Codes.PICTURE, position, "this currency symbol has another meaning in a picture");
        }
    }

    private void upsiSwitch() {
        Token upsi = tokens.take();
        tokens.skip("IS");
        Switch found = new Switch(upsi, tokens.atName() ? tokens.take().text() : null, new HashMap<>());
        while (tokens.at("ON", "OFF")) {
            boolean on = tokens.take().is("ON");
            tokens.skip("STATUS", "IS");
            found.conditions.put(tokens.name("a condition name").text(), on);
        }
        switches.add(found);
    }

    private SpecialNames.Alphabet alphabet() {
        List<List<Integer>> places = new ArrayList<>();
        if (tokens.accept("STANDARD-1", "STANDARD-2")) {
            for (char ascii = 0; ascii < ASCII_CODES; ascii++) {
                places.add(List.of(codePage.encode(ascii) & 0xFF));
            }
        } else if (!tokens.accept("NATIVE", "EBCDIC")) {
            do {
                List<Integer> codes = codes();
                if (tokens.at("ALSO")) {
                    while (tokens.accept("ALSO")) {
                        codes.add(character());
                    }
                    places.add(codes);
                } else {
                    codes.forEach(code -> places.add(List.of(code)));
                }
            } while (operands.atLiteral());
        }
        BitSet named = new BitSet();
        for (int code : places.stream().flatMap(List::stream).toList()) {
            if (named.get(code)) {
                throw new SyntaxError(Codes.OPERAND, tokens.peek(-1).position(), "the alphabet has a character twice");
            }
            named.set(code);
        }
        for (int code = named.nextClearBit(0); code < SpecialNames.CODES; code = named.nextClearBit(code + 1)) {
            places.add(List.of(code));
        }
        byte[] weights = new byte[SpecialNames.CODES];
        int highest = 0;
        for (int place = 0; place < places.size(); place++) {
            for (int code : places.get(place)) {
                weights[code] = (byte) place;
                highest = code;
            }
        }
        return new SpecialNames.Alphabet(new Bytes(weights), places.get(0).get(0), highest);
    }

    private void userClass() {
        String name = tokens.name("the name of a class").text();
        tokens.skip("IS");
        byte[] members = new byte[SpecialNames.CODES];
        do {
            codes().forEach(code -> members[code] = 1);
        } while (operands.atLiteral());
        names.classes.put(name, new Bytes(members));
    }

    private void symbolicCharacters() {
        tokens.skip("CHARACTERS");
        Map<String, Integer> ordinals = new HashMap<>();
        do {
            List<String> group = new ArrayList<>();
            do {
                group.add(tokens.name("the name of a character").text());
            } while (tokens.atName());
            tokens.accept("IS", "ARE");
            for (String name : group) {
                ordinals.put(name, character());
            }
        } while (tokens.atName()
                && !tokens.peek().text().startsWith("UPSI-")
                && !DEVICE.matcher(tokens.peek().text()).matches());
        SpecialNames.Alphabet alphabet = null;
        if (tokens.accept("IN")) {
            alphabet = names.alphabets.get(tokens.peek().text());
            if (alphabet == null) {
                throw tokens.expected("an alphabet that has been defined");
            }
            tokens.take();
        }
        for (Map.Entry<String, Integer> entry : ordinals.entrySet()) {
            int code = alphabet == null ? entry.getValue() : 0;
            while (alphabet != null
                    && code < SpecialNames.CODES - 1
                    && alphabet.weights().at(code) != entry.getValue()) {
                code++;
            }
            names.characters.put(entry.getKey(), Bytes.of(code));
        }
    }

    /** The characters of a literal, or of a range, which may run downwards. */
    private List<Integer> codes() {
        List<Integer> codes = literal();
        if (tokens.accept("THRU", "THROUGH")) {
            int last = character();
            for (int code = codes.get(codes.size() - 1); code != last; ) {
                code += Integer.signum(last - code);
                codes.add(code);
            }
        }
        return codes;
    }

    private int character() {
        Position position = tokens.position();
        List<Integer> codes = literal();
        if (codes.size() != 1) {
            throw Tokens.unsupported(position, "more than one character here");
        }
        return codes.get(0);
    }

    /** A number stands for the character with that ordinal. */
    private List<Integer> literal() {
        Position position = tokens.position();
        List<Integer> codes = new ArrayList<>();
        if (tokens.atInteger()) {
            codes.add(tokens.integer("an ordinal") - 1);
        } else {
            Operand literal = operands.literal();
            Bytes bytes = literal instanceof Text text
                    ? text.bytes()
                    : literal instanceof Figurative figurative ? figurative.pattern() : new Bytes(new byte[0]);
            for (int at = 0; at < bytes.length(); at++) {
                codes.add(bytes.at(at));
            }
        }
        if (codes.isEmpty() || codes.get(0) < 0 || codes.get(0) >= SpecialNames.CODES) {
            throw new SyntaxError(Codes.OPERAND, position, "expected characters, or an ordinal from 1 to 256");
        }
        return codes;
    }
}
