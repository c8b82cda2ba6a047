package org.zcics.assembler.ordinary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.NearMiss;

/** The USINGs that are in force, and the choice of a base register among them. */
final class Usings {
    static final int RANGE = 4096;

    private static final int LONG_RANGE = 1 << 19;

    /**
     * {@code base} lies {@code bias} bytes beyond what the register holds; only a dependent USING has a bias.
     *
     * @param label empty for an ordinary USING
     * @param range how many bytes from {@code base} a 12-bit displacement may address
     */
    record Using(String label, Value base, int register, int bias, int range, boolean dependent) {}

    record Resolved(int register, int displacement) {}

    private List<Using> active = new ArrayList<>();
    private final Deque<List<Using>> pushed = new ArrayDeque<>();

    /** As in z390, a dependent USING replaces an earlier one with the same base. */
    void add(Using using) {
        if (using.dependent() && using.label().isEmpty()) {
            active.removeIf(old ->
                    old.dependent() && old.label().isEmpty() && old.base().equals(using.base()));
        }
        active.add(using);
        Limit.USINGS.check(active.size());
    }

    /** Ends the register's ordinary USING and the unlabelled ones that depend on it; tells whether there was one. */
    boolean dropRegister(int register) {
        return active.removeIf(
                using -> using.register() == register && using.label().isEmpty());
    }

    boolean dropLabel(String label) {
        return active.removeIf(using -> using.label().equals(label));
    }

    void dropAll() {
        active.clear();
    }

    void push() {
        Limit.NESTING.check(pushed.size() + 1L);
        pushed.push(new ArrayList<>(active));
    }

    void pop() {
        if (pushed.isEmpty()) {
            throw Fault.USING.because("POP USING has no PUSH USING");
        }
        active = pushed.pop();
    }

    /** The smallest displacement wins, a positive before a negative one, and then the highest register. */
    Resolved resolve(Value address, String qualifier, boolean longDisplacement, int offset) {
        int register = -1;
        long best = 0;
        if (address.isAbsolute() && qualifier.isEmpty() && fits(address.number(), longDisplacement)) {
            register = 0;
            best = address.number();
        }
        for (Using using : active) {
            if (applies(using, address, qualifier)) {
                long distance = (long) address.number() - using.base().number();
                long displacement = distance + using.bias();
                boolean reaches = fits(displacement, longDisplacement)
                        && (longDisplacement || (distance >= 0 && distance < using.range()));
                if (reaches
                        && (register < 0
                                || rank(displacement) < rank(best)
                                || (displacement == best && using.register() > register))) {
                    register = using.register();
                    best = displacement;
                }
            }
        }
        if (register < 0) {
            throw Fault.NOT_ADDRESSABLE.because(offset, whyNot(address, qualifier));
        }
        return new Resolved(register, (int) best);
    }

    private static boolean applies(Using using, Value address, String qualifier) {
        return using.label().equals(qualifier) && using.base().terms().equals(address.terms());
    }

    static boolean fits(long displacement, boolean longDisplacement) {
        return longDisplacement
                ? displacement >= -LONG_RANGE && displacement < LONG_RANGE
                : displacement >= 0 && displacement < RANGE;
    }

    private static long rank(long displacement) {
        return displacement >= 0 ? displacement : LONG_RANGE - displacement;
    }

    private String whyNot(Value address, String qualifier) {
        List<String> labels = active.stream()
                .map(Using::label)
                .filter(label -> !label.isEmpty())
                .toList();
        if (!qualifier.isEmpty() && !labels.contains(qualifier)) {
            return "no USING with the label " + qualifier + " is active" + NearMiss.suggest(qualifier, labels);
        }
        Section section = address.section();
        if (section == null) {
            return address.isAbsolute()
                    ? "the displacement " + address.number()
                            + " is out of range: 0 to 4095, or 20 signed bits for a long displacement"
                    : "a storage address cannot be made of several relocatable terms";
        }
        long beyond = active.stream()
                .filter(using -> applies(using, address, qualifier)
                        && address.number() >= using.base().number())
                .mapToLong(using -> (long) address.number() - using.base().number() - using.range() + 1)
                .min()
                .orElse(0);
        if (beyond > 0) {
            return "this address is " + beyond
                    + " bytes beyond the range of its USING; add a base register, or move it (for a literal, add an LTORG)";
        }
        return "no active USING covers this address in "
                + (section.name.isEmpty() ? "the unnamed section" : section.name);
    }
}
