package org.zcics.assembler.resource;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;

/**
 * The attributes of one definition, read by type. A bad value is reported and a default returned, so that one run finds
 * every error. An attribute that nobody read, and that is not documented to have no effect, is warned about.
 */
final class Attributes {
    private static final Pattern NAME = Pattern.compile("[A-Z0-9@#$_-]+");
    private static final Pattern DATA_SET_NAME = Pattern.compile("[A-Z0-9@#$_{-]+(\\.[A-Z0-9@#$_{-]+)*");
    private static final int LONGEST_DATA_SET_NAME = 44;

    private final String subject;
    private final Position position;
    private final Diagnostics diagnostics;
    private final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    /** {@code subject} is how messages refer to the definition. */
    Attributes(String subject, Position position, Diagnostics diagnostics) {
        this.subject = subject;
        this.position = position;
        this.diagnostics = diagnostics;
    }

    Position position() {
        return position;
    }

    Position position(String keyword) {
        Attribute attribute = attributes.get(keyword);
        return attribute == null ? position : attribute.position();
    }

    void put(Attribute attribute) {
        attributes.put(attribute.keyword(), attribute);
    }

    Optional<Attribute> get(String keyword) {
        read.add(keyword);
        return Optional.ofNullable(attributes.get(keyword));
    }

    boolean has(String keyword) {
        return get(keyword).isPresent();
    }

    Attributes require(String keyword) {
        if (!has(keyword)) {
            diagnostics.report(Problems.MISSING_ATTRIBUTE, position, subject + " needs " + keyword);
        }
        return this;
    }

    /** The name of a program, a file or the like, in upper case; empty if it is not given. */
    String name(String keyword, int longest) {
        return matching(keyword, NAME, longest, "a name of 1 to " + longest + " letters, digits, @, # or $");
    }

    String dataSetName(String keyword) {
        return matching(keyword, DATA_SET_NAME, LONGEST_DATA_SET_NAME, "a data set name of at most 44 characters");
    }

    private String matching(String keyword, Pattern pattern, int longest, String wanted) {
        Optional<Attribute> attribute = get(keyword);
        String value =
                attribute.map(given -> Operands.unquote(given.upperValue())).orElse("");
        if (attribute.isPresent()
                && (value.length() > longest || !pattern.matcher(value).matches())) {
            reject(attribute.get(), wanted);
        }
        return value;
    }

    /** The name of a transaction, a terminal or a queue, which may hold any characters; empty if it is not given. */
    String identifier(String keyword, int longest) {
        Optional<Attribute> attribute = get(keyword);
        String value =
                attribute.map(given -> Operands.unquote(given.value().strip())).orElse("");
        if (attribute.isPresent() && (value.isEmpty() || value.length() > longest)) {
            reject(attribute.get(), "1 to " + longest + " characters");
        }
        return value;
    }

    /** One of {@code choices}, each of which may be cut short; the first of them if it is not given. */
    String choice(String keyword, String... choices) {
        Optional<Attribute> attribute = get(keyword);
        if (attribute.isEmpty()) {
            return choices[0];
        }
        String choice = expand(attribute.get().upperValue(), List.of(choices));
        if (!List.of(choices).contains(choice)) {
            reject(attribute.get(), String.join(" or ", choices));
            return choices[0];
        }
        return choice;
    }

    boolean isYes(String keyword, boolean otherwise) {
        return has(keyword) ? choice(keyword, "YES", "NO").equals("YES") : otherwise;
    }

    int number(String keyword, int otherwise, int highest) {
        List<Integer> numbers = numbers(keyword, 1, highest);
        return numbers.isEmpty() ? otherwise : numbers.get(0);
    }

    /** From one to {@code most} numbers; none if the attribute is not given or is bad. */
    List<Integer> numbers(String keyword, int most, int highest) {
        Optional<Attribute> attribute = get(keyword);
        if (attribute.isEmpty()) {
            return List.of();
        }
        List<Integer> numbers =
                attribute.get().words().stream().map(Attributes::parse).toList();
        if (numbers.isEmpty() || numbers.size() > most || numbers.stream().anyMatch(n -> n < 0 || n > highest)) {
            reject(attribute.get(), (most == 1 ? "a number" : "one or two numbers") + " from 0 to " + highest);
            return List.of();
        }
        return numbers;
    }

    private static int parse(String word) {
        if (word.matches("X'[0-9A-F]{1,7}'")) {
            return Integer.parseInt(word.substring(2, word.length() - 1), 16);
        }
        return word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : -1;
    }

    void reject(Attribute attribute, String wanted) {
        diagnostics.report(
                Problems.BAD_VALUE,
                attribute.position(),
                attribute.keyword() + " takes " + wanted + ", not '"
                        + attribute.value().strip() + "'");
    }

    /** Warns about each attribute that was not read, unless it is {@code withoutEffect}. */
    void finish(Set<String> withoutEffect) {
        for (Attribute attribute : attributes.values()) {
            String keyword = attribute.keyword();
            if (!read.contains(keyword) && !withoutEffect.contains(keyword)) {
                Set<String> known = new TreeSet<>(read);
                known.addAll(withoutEffect);
                diagnostics.report(
                        Problems.NOT_SUPPORTED,
                        attribute.position(),
                        keyword + " is not supported on " + subject + ", and has no effect"
                                + NearMiss.suggest(keyword, known));
            }
        }
    }

    /** The one of {@code words} that starts with {@code word}, or else {@code word}. */
    static String expand(String word, Collection<String> words) {
        List<String> fitting =
                words.stream().filter(full -> full.startsWith(word)).toList();
        return fitting.size() == 1 && !word.isEmpty() ? fitting.get(0) : word;
    }

    static Set<String> keywords(String blankSeparated) {
        return Set.of(StringUtils.split(blankSeparated));
    }
}
