package org.zcics.runtime.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;

/**
 * How the options of a command need or exclude each other.
 *
 * @param dialect the only dialect in which the rule holds, or null for both
 * @param isWarning whether a program that breaks the rule still assembles
 */
public record Rule(
        Type type,
        List<Option> subjects,
        List<Option> others,
        @Nullable Dialect dialect,
        boolean isWarning) {
    public enum Type {
        /** At least one subject is given. */
        REQUIRED,
        /** At most one subject is given. */
        EXCLUSIVE,
        /** With a subject, at least one of the others is given. */
        NEEDS,
        /** With a subject, none of the others is given. */
        EXCLUDES,
        /** A subject whose length the compiler cannot tell needs one of the others. */
        SIZED,
        /** A subject whose value the compiler cannot tell needs one of the others. */
        UNLESS_CONSTANT,
        /** With one of the others, a subject is set by the command, so it cannot be a constant. */
        SET_WITH,
        /** Without any of the others, a subject is set by the command, so it cannot be a constant. */
        SET_WITHOUT,
        /** Without any of the others, a subject cannot stand alone. */
        VALUED_WITHOUT,
        /** A subject is an abend code that is not one of CICS's own. */
        USER_CODE
    }

    /** The first half of a rule that relates two groups of options. */
    record Subjects(List<Option> options) {
        Rule needs(Option... anyOf) {
            return rule(Type.NEEDS, anyOf);
        }

        Rule excludes(Option... others) {
            return rule(Type.EXCLUDES, others);
        }

        Rule sizedBy(Option... lengths) {
            return rule(Type.SIZED, lengths);
        }

        Rule unlessConstantNeeds(Option... anyOf) {
            return rule(Type.UNLESS_CONSTANT, anyOf);
        }

        Rule isSetWith(Option... anyOf) {
            return rule(Type.SET_WITH, anyOf);
        }

        Rule isSetWithout(Option... allOf) {
            return rule(Type.SET_WITHOUT, allOf);
        }

        Rule standsAloneOnlyWith(Option... anyOf) {
            return rule(Type.VALUED_WITHOUT, anyOf);
        }

        private Rule rule(Type type, Option... others) {
            return new Rule(type, options, List.of(others), null, false);
        }
    }

    static Subjects any(Option... options) {
        return new Subjects(List.of(options));
    }

    static Rule required(Option... anyOf) {
        return any(anyOf).rule(Type.REQUIRED);
    }

    static Rule exclusive(Option... options) {
        return any(options).rule(Type.EXCLUSIVE);
    }

    static Rule userCode(Option option) {
        return any(option).rule(Type.USER_CODE);
    }

    Rule in(Dialect only) {
        return new Rule(type, subjects, others, only, isWarning);
    }

    Rule warning() {
        return new Rule(type, subjects, others, dialect, true);
    }
}
