package org.zcics.assembler.source;

import java.util.Locale;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearMiss {
    private static final int LONGEST_NAME = 64;

    /** Keeps the search from making a source with many names and many errors quadratic. */
    private static final int MOST_CANDIDATES = 20_000;

    private NearMiss() {}

    /** Returns {@code "; did you mean NAME?"}, to end a message with, or nothing when no candidate is close. */
    public static String suggest(String wrong, Iterable<String> candidates) {
        if (wrong.length() > LONGEST_NAME) {
            return "";
        }
        String name = wrong.toUpperCase(Locale.ROOT);
        int bestDistance = name.length() < 6 ? 1 : 2;
        String best = null;
        int seen = 0;
        for (String candidate : candidates) {
            if (++seen > MOST_CANDIDATES) {
                break;
            }
            if (Math.abs(candidate.length() - name.length()) > bestDistance || candidate.equals(name)) {
                continue;
            }
            int distance = distance(name, candidate.toUpperCase(Locale.ROOT));
            if (distance < bestDistance
                    || (distance == bestDistance && (best == null || isLikelier(name, candidate, best)))) {
                bestDistance = distance;
                best = candidate;
            }
        }
        return best == null || name.length() < 2 ? "" : "; did you mean " + best + "?";
    }

    /** Ties go to the same length, then to the alphabet, so that the answer does not depend on iteration order. */
    private static boolean isLikelier(String name, String candidate, String best) {
        int order = Boolean.compare(best.length() == name.length(), candidate.length() == name.length());
        return order != 0 ? order < 0 : candidate.compareTo(best) < 0;
    }

    /** Edit distance, in which swapping two neighbours counts once. */
    private static int distance(String left, String right) {
        int[] older = new int[right.length() + 1];
        int[] previous = new int[right.length() + 1];
        int[] current = new int[right.length() + 1];
        for (int column = 0; column <= right.length(); column++) {
            previous[column] = column;
        }
        for (int row = 1; row <= left.length(); row++) {
            current[0] = row;
            for (int column = 1; column <= right.length(); column++) {
                int change = left.charAt(row - 1) == right.charAt(column - 1) ? 0 : 1;
                int cost = Math.min(previous[column - 1] + change, Math.min(previous[column], current[column - 1]) + 1);
                boolean swapped = row > 1
                        && column > 1
                        && left.charAt(row - 1) == right.charAt(column - 2)
                        && left.charAt(row - 2) == right.charAt(column - 1);
                current[column] = swapped ? Math.min(cost, older[column - 2] + 1) : cost;
            }
            int[] spare = older;
            older = previous;
            previous = current;
            current = spare;
        }
        return previous[right.length()];
    }
}
