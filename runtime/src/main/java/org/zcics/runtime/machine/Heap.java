package org.zcics.runtime.machine;

import java.util.Map;
import java.util.TreeMap;

/** Hands out doubleword-aligned ranges of addresses, lowest first. It keeps nothing in storage that a program could harm. */
final class Heap {
    /** What {@link #allocate} gives when there is no room. */
    static final int FULL = 0;

    private final int start;
    private final int limit;
    /** By address, the length of each free range below {@link #top}. No two touch, and none touches the top. */
    private final TreeMap<Integer, Integer> gaps = new TreeMap<>();

    private int top;

    Heap(int start, int limit) {
        this.start = start;
        this.limit = limit;
        this.top = start;
    }

    /** Everything from here on is free. */
    int top() {
        return top;
    }

    int allocate(int length) {
        if (length < 0 || length > limit - start) {
            return FULL;
        }
        int address = top;
        if (!gaps.isEmpty()) {
            for (Map.Entry<Integer, Integer> gap : gaps.entrySet()) {
                if (gap.getValue() >= rounded(length)) {
                    address = gap.getKey();
                    break;
                }
            }
        }
        return claim(address, length) ? address : FULL;
    }

    /** Takes exactly this range, if it is free. */
    boolean claim(int address, int length) {
        if (address < start || length > limit - address) {
            return false;
        }
        int end = address + rounded(length);
        if (address >= top) {
            addGap(top, address);
            top = end;
            return true;
        }
        Map.Entry<Integer, Integer> gap = gaps.floorEntry(address);
        if (gap == null || gap.getKey() + gap.getValue() < end) {
            return false;
        }
        gaps.remove(gap.getKey());
        addGap(gap.getKey(), address);
        addGap(end, gap.getKey() + gap.getValue());
        return true;
    }

    /** Frees a range, or part of one. If any of it is not in use, frees nothing and gives false. */
    boolean free(int address, int length) {
        if (address < start || address % 8 != 0 || length < 0 || length > top - address || address == top) {
            return false;
        }
        int from = address;
        int to = address + rounded(length);
        Map.Entry<Integer, Integer> before = gaps.lowerEntry(to);
        if (before != null && before.getKey() + before.getValue() > from) {
            return false;
        }
        if (before != null && before.getKey() + before.getValue() == from) {
            from = before.getKey();
            gaps.remove(from);
        }
        Integer after = gaps.remove(to);
        if (to == top) {
            top = from;
        } else {
            addGap(from, after == null ? to : to + after);
        }
        return true;
    }

    void clear() {
        gaps.clear();
        top = start;
    }

    private void addGap(int from, int to) {
        if (from < to) {
            gaps.put(from, to - from);
        }
    }

    private static int rounded(int length) {
        return Math.max((length + 7) & -8, 8);
    }
}
