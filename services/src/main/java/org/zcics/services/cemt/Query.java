package org.zcics.services.cemt;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.zcics.services.cemt.Topic.Column;
import org.zcics.services.cemt.Topic.Entry;

/**
 * An INQUIRE or a SET as it was typed. {@code patterns} name resources, with + for any character and * for any number;
 * {@code words} holds by column the last word that was given for it.
 */
record Query(boolean isSet, Topic topic, List<String> patterns, Map<Integer, String> words) {
    /** A word, or the names between parentheses with the opening one. */
    private static final Pattern TOKEN = Pattern.compile("\\([^)]*|[^\\s,()]+");

    static List<String> tokens(String text) {
        return TOKEN.matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .map(found -> found.group())
                .toList();
    }

    /** {@code tokens} start with the topic. {@code ownTerminal} is meant by a SET TERMINAL that names none. */
    static Query parse(boolean isSet, List<String> tokens, List<Topic> topics, String ownTerminal) {
        String typed = tokens.isEmpty() ? "" : tokens.get(0);
        Topic topic = topics.stream()
                .filter(known -> Topic.matches(known.word(), typed) && (!isSet || known.isSettable()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        typed.isEmpty() ? "" : "Syntax error: " + (isSet ? "SET" : "INQUIRE") + " has no " + typed));
        List<String> patterns = List.of();
        Map<Integer, String> words = new TreeMap<>();
        for (String token : tokens.subList(1, tokens.size())) {
            if (token.startsWith("(")) {
                patterns = List.of(StringUtils.split(token, "(, "));
            } else if (Topic.matches("ALl", token)) {
                patterns = List.of("*");
            } else {
                // zCICS shortens FIXED so, as FI means FILE.
                addWord(isSet, topic, token.equals("FX") ? "FIXED" : token, words);
            }
        }
        if (isSet && patterns.isEmpty()) {
            if (!topic.word().equals("TERminal")) {
                throw new Refusal("Syntax error: say which, as in SET " + Topic.upper(topic.word()) + "(name), or ALL");
            }
            patterns = List.of(ownTerminal);
        }
        return new Query(isSet, topic, patterns.isEmpty() ? List.of("*") : patterns, words);
    }

    private static void addWord(boolean isSet, Topic topic, String token, Map<Integer, String> words) {
        for (int at = 0; at < topic.columns().size(); at++) {
            Column column = topic.columns().get(at);
            for (String word : Stream.concat(
                            column.settings().stream(), isSet ? Stream.empty() : column.states().stream())
                    .toList()) {
                if (Topic.matches(word, token)) {
                    words.put(at, Topic.upper(word));
                    return;
                }
            }
        }
        throw new Refusal("Syntax error: " + Topic.upper(topic.word()) + " has no " + token);
    }

    /** The INQUIRE that shows what this SET has named. */
    Query inquiry() {
        return new Query(false, topic, patterns, Map.of());
    }

    List<Entry> entries() {
        return topic.entries().get().stream().filter(this::selects).toList();
    }

    private boolean selects(Entry entry) {
        return patterns.stream().anyMatch(pattern -> fits(pattern, Topic.upper(entry.name())))
                && (isSet
                        || words.entrySet().stream()
                                .allMatch(word ->
                                        entry.values().get(word.getKey()).equalsIgnoreCase(word.getValue())));
    }

    private static boolean fits(String pattern, String name) {
        String expression = Pattern.quote(pattern.replaceAll("\\*+", "*"))
                .replace("+", "\\E.\\Q")
                .replace("*", "\\E.*\\Q");
        // A task's number may be typed with leading zeros.
        return name.matches(expression)
                || (StringUtils.isNumeric(name) && name.equals(StringUtils.stripStart(pattern, "0")));
    }

    /** As the command line shows it. */
    @Override
    public String toString() {
        String names = patterns.equals(List.of("*")) ? "" : "(" + String.join(",", patterns) + ")";
        return ((isSet ? "SET " : "INQUIRE ") + Topic.upper(topic.word()) + names + " "
                        + String.join(" ", words.values()))
                .strip();
    }
}
