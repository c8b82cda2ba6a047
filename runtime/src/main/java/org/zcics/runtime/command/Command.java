package org.zcics.runtime.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;

/** One row of the command table. */
public final class Command {
    /** The options of every command. Their codes count down from 255, as a row's own count up from 1. */
    public static final List<Parameter> COMMON = List.of(
            new Parameter(Option.RESP, Kind.FULLWORD.received(), 255),
            new Parameter(Option.RESP2, Kind.FULLWORD.received(), 254),
            new Parameter(Option.NOHANDLE, Kind.FLAG, 253),
            new Parameter(Option.NOEDF, Kind.FLAG, 252));

    private final int function;
    private final int ibmFunction;
    private final String name;
    private final List<Parameter> parameters;
    private final Map<String, Keyword> synonyms;
    private final List<Rule> rules;
    private final boolean defaultOfVerb;
    private final boolean needsAnOption;

    private Command(Row row) {
        function = row.function;
        ibmFunction = row.ibmFunction;
        name = row.name;
        parameters = List.copyOf(row.parameters);
        synonyms = Map.copyOf(row.synonyms);
        rules = List.copyOf(row.rules);
        defaultOfVerb = row.defaultOfVerb;
        needsAnOption = row.needsAnOption;
    }

    static Row row(int function, String name) {
        return new Row(function, name);
    }

    /** The function code, which is unique and stands for the command in a descriptor. */
    public int function() {
        return function;
    }

    /** The value of EIBFN. */
    public int function(Dialect dialect) {
        return dialect == Dialect.IBM ? ibmFunction : function;
    }

    /** One word or two, as in {@code READQ TS}. The second may be an option too, as in {@code SEND MAP}. */
    public String name() {
        return name;
    }

    /** The command's own options, without the {@link #COMMON} ones. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Other spellings of options. */
    public Map<String, Keyword> synonyms() {
        return synonyms;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The option spelt {@code word}, in upper case. */
    public @Nullable Parameter parameter(String word) {
        Keyword synonym = synonyms.get(word);
        String wanted = synonym == null ? word : synonym.name();
        for (List<Parameter> group : List.of(parameters, COMMON)) {
            for (Parameter parameter : group) {
                if (parameter.name().equals(wanted)) {
                    return parameter;
                }
            }
        }
        return null;
    }

    @Nullable
    Parameter parameter(int code) {
        if (code <= parameters.size()) {
            return parameters.get(code - 1);
        }
        return 255 - code < COMMON.size() ? COMMON.get(255 - code) : null;
    }

    boolean isDefaultOfVerb() {
        return defaultOfVerb;
    }

    boolean needsAnOption() {
        return needsAnOption;
    }

    @Override
    public String toString() {
        return name;
    }

    /** A row being written. An option's place in its row is stored in load modules: add new ones at the end. */
    static final class Row {
        private final int function;
        private final String name;
        private final List<Parameter> parameters = new ArrayList<>();
        private final Map<String, Keyword> synonyms = new HashMap<>();
        private final List<Rule> rules = new ArrayList<>();
        private int ibmFunction;
        private boolean defaultOfVerb;
        private boolean needsAnOption;

        private Row(int function, String name) {
            this.function = function;
            this.ibmFunction = function;
            this.name = name;
        }

        Row with(Kind kind, Keyword... keywords) {
            for (Keyword keyword : keywords) {
                parameters.add(new Parameter(keyword, kind, parameters.size() + 1));
            }
            return this;
        }

        Row flags(Keyword... keywords) {
            return with(Kind.FLAG, keywords);
        }

        /** Lets {@code word} be written for {@code keyword}; the command's method sees only the latter. */
        Row synonym(String word, Keyword keyword) {
            synonyms.put(word, keyword);
            return this;
        }

        Row rules(Rule... more) {
            rules.addAll(List.of(more));
            return this;
        }

        /** Exactly one of these is given. */
        Row oneOf(Option... options) {
            return rules(Rule.required(options), Rule.exclusive(options));
        }

        Row ibmFunction(int code) {
            ibmFunction = code;
            return this;
        }

        /** In IBM's dialect the second word of the name may be left out. */
        Row defaultOfVerb() {
            defaultOfVerb = true;
            return this;
        }

        Row needsAnOption() {
            needsAnOption = true;
            return this;
        }

        Command end() {
            return new Command(this);
        }
    }
}
