package org.zcics.services.cobol;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The picture string of CEEDAYS and CEEDATE, such as {@code YYYY-MM-DD}. */
final class DatePicture {
    private static final String DEFAULT = "MM/DD/YY";
    private static final Pattern TERM = Pattern.compile(
            "YYYY|YY|DDD|DD|ZD|M(?:M{2,}Z?|m{2,}z?)|MM|ZM|W(?:W{2,}Z?|w{2,}z?)|HH|ZH|MI|SS|9{1,3}|AP|.",
            Pattern.DOTALL);

    /** A two-digit year lies in the hundred years that started this many years ago. */
    private static final int YEARS_BACK = 80;

    private final List<String> terms;

    DatePicture(String picture) {
        String used = picture.isBlank() ? DEFAULT : picture.stripTrailing();
        terms = TERM.matcher(used).results().map(MatchResult::group).toList();
        if (terms.contains("<") || terms.contains("Y") || terms.stream().noneMatch(term -> term.length() > 1)) {
            throw new Feedback(Feedback.BAD_PICTURE, "the picture string is not valid, or has an era");
        }
    }

    private static boolean isName(String term, char letter) {
        return term.length() > 2 && term.charAt(0) == letter;
    }

    String format(LocalDate date) {
        StringBuilder text = new StringBuilder();
        for (String term : terms) {
            text.append(
                    switch (term) {
                        case "YYYY", "YY" -> digits(date.getYear(), term);
                        case "MM" -> digits(date.getMonthValue(), term);
                        case "DD" -> digits(date.getDayOfMonth(), term);
                        case "DDD" -> digits(date.getDayOfYear(), term);
                        case "ZM" -> String.valueOf(date.getMonthValue());
                        case "ZD" -> String.valueOf(date.getDayOfMonth());
                        case "HH", "MI", "SS", "9", "99", "999" -> digits(0, term);
                        case "ZH" -> "0";
                        case "AP" -> "AM";
                        default ->
                            term.length() == 1
                                    ? term
                                    : name(isName(term, 'M') ? date.getMonth() : date.getDayOfWeek(), term);
                    });
        }
        return text.toString();
    }

    private static String digits(int value, String term) {
        return StringUtils.right(StringUtils.leftPad(String.valueOf(value), term.length(), '0'), term.length());
    }

    /** Cut or padded to the length of the term; a Z at its end takes the padding off. */
    private static String name(Enum<?> monthOrDay, String term) {
        String name = Character.isLowerCase(term.charAt(1))
                ? StringUtils.capitalize(monthOrDay.name().toLowerCase(Locale.ROOT))
                : monthOrDay.name();
        String cut = StringUtils.left(name, term.length());
        return Character.toUpperCase(term.charAt(term.length() - 1)) == 'Z'
                ? cut
                : StringUtils.rightPad(cut, term.length());
    }

    LocalDate parse(String text, int thisYear) {
        return new Reading(terms.get(0).equals(" ") ? text : text.stripLeading()).date(thisYear);
    }

    private final class Reading {
        private static final int MISSING = -1;

        private final String text;
        private int at;
        private int year = MISSING;
        private int month = MISSING;
        private int day = MISSING;
        private int dayOfYear = MISSING;

        Reading(String text) {
            this.text = text;
        }

        LocalDate date(int thisYear) {
            for (int index = 0; index < terms.size() && !isComplete(); index++) {
                read(
                        terms.get(index),
                        index + 1 == terms.size() || terms.get(index + 1).length() == 1,
                        thisYear);
            }
            if (!isComplete()) {
                throw insufficient();
            }
            if (dayOfYear == MISSING && (month < 1 || month > 12)) {
                throw badMonth();
            }
            try {
                return dayOfYear == MISSING ? LocalDate.of(year, month, day) : LocalDate.ofYearDay(year, dayOfYear);
            } catch (DateTimeException noSuchDay) {
                throw new Feedback(Feedback.BAD_DATE, "that month or year has no such day");
            }
        }

        private boolean isComplete() {
            return year != MISSING && (dayOfYear != MISSING || (month != MISSING && day != MISSING));
        }

        private void read(String term, boolean delimited, int thisYear) {
            switch (term) {
                case "YYYY" -> year = number(term, delimited);
                case "YY" -> year = DateFunctions.yearEndingIn(number(term, delimited), thisYear - YEARS_BACK + 99);
                case "MM", "ZM" -> month = number(term, delimited);
                case "DD", "ZD" -> day = number(term, delimited);
                case "DDD" -> dayOfYear = number(term, delimited);
                case "HH", "ZH", "MI", "SS" -> number(term, delimited);
                default -> {
                    if (isName(term, 'M')) {
                        month = month(word(term));
                    } else if (isName(term, 'W')) {
                        word(term);
                    } else {
                        at += term.length();
                    }
                }
            }
        }

        /** Leading zeros may be blanks, and before a delimiter they may be left out. */
        private int number(String term, boolean delimited) {
            if (at >= text.stripTrailing().length()) {
                throw insufficient();
            }
            int end = Math.min(text.length(), at + term.length());
            while (at < end - 1 && text.charAt(at) == ' ') {
                at++;
            }
            int start = at;
            while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                at++;
            }
            if (at == start || (at < end && (!delimited || Character.isLetter(text.charAt(at))))) {
                throw new Feedback(Feedback.NOT_NUMERIC, "the date has no digit where its picture has one");
            }
            return Integer.parseInt(text, start, at, 10);
        }

        private String word(String term) {
            int start = Math.min(at, text.length());
            int end = Math.min(text.length(), start + term.length());
            for (at = start; at < end && Character.isLetter(text.charAt(at)); ) {
                at++;
            }
            String word = text.substring(start, at).toUpperCase(Locale.ROOT);
            if (Character.toUpperCase(term.charAt(term.length() - 1)) != 'Z') {
                at = end;
            }
            return word;
        }

        private int month(String name) {
            for (Month candidate : Month.values()) {
                if (name.length() >= 3 && candidate.name().startsWith(name)) {
                    return candidate.getValue();
                }
            }
            throw badMonth();
        }
    }

    private static Feedback badMonth() {
        return new Feedback(Feedback.BAD_MONTH, "there is no such month");
    }

    private static Feedback insufficient() {
        return new Feedback(Feedback.INSUFFICIENT_DATA, "the date lacks its year, month or day");
    }
}
