package org.zcics.jit.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.operation.NearTables;
import org.zcics.runtime.operation.Stops;

/** Tells the numbers and tables that instructions only read from variables, and foresees the patterns of ED and EDMK. */
final class ConstantFinder {
    /** How many instructions before ED its pattern may be moved into place. */
    private static final int FARTHEST_MOVE = 8;

    private static final int BLANK = 0x40;
    private static final int PACKED_ZERO = 0x0C;

    private final Image image;
    private final NavigableMap<Integer, Bases> found;

    /** Bytes that are likely to be stored into, or whose address the program takes. */
    private final BitSet variable = new BitSet();

    ConstantFinder(Image image, NavigableMap<Integer, Bases> found) {
        this.image = image;
        this.found = found;
    }

    /** Notes in each site what it has found. */
    void search() {
        List<Site> sites = found.keySet().stream().map(this::siteAt).toList();
        image.addresses().forEach(offset -> markVariable(offset, 1));
        sites.forEach(this::noteVariables);
        for (Site site : sites) {
            site.subject().setConstant(site.subject().instruction().name().equals("TRT") ? stops(site) : number(site));
            if (site.calls("Editing.")) {
                site.foreseePattern(pattern(site));
            }
        }
    }

    private void noteVariables(Site site) {
        Site subject = site.subject();
        Value stored = Stores.operand(subject);
        if (stored != null) {
            int offset = offsetOf(site, stored);
            markVariable(offset, Stores.accessedLength(subject, stored));
            site.guessStoredAt(basesAt(site).isDisputed(subject, stored.operand()) ? Site.UNKNOWN : offset);
        }
        subject.values()
                .filter(value -> value.view() == View.EFFECTIVE_ADDRESS && subject.operation() == Operation.LOAD)
                .forEach(value -> markVariable(offsetOf(site, value), 1));
    }

    private void markVariable(int offset, int length) {
        if (offset != Site.UNKNOWN && offset < image.length()) {
            variable.set(offset, offset + length);
        }
    }

    /** The table of TRT, or of the TRT that EX executes, if it has few stops. */
    private @Nullable Constant stops(Site site) {
        Constant table = read(site, site.subject().semantics().inputs().get(2), NearTables.LENGTH);
        return table != null && Stops.of(table.bytes()).isPresent() ? table : null;
    }

    /** A binary operand of two bytes or more, or the second operand of decimal arithmetic. */
    private @Nullable Constant number(Site site) {
        Site subject = site.subject();
        List<Value> inputs = subject.semantics().inputs();
        boolean decimal = (subject.calls("Decimal.") || subject.calls("DecimalProducts."))
                && inputs.size() == 4
                && inputs.get(3).view() == View.LENGTH;
        Value source = decimal
                ? inputs.get(2)
                : inputs.stream()
                        .filter(input -> input.isInStorage() && input.view().size() > 1)
                        .findFirst()
                        .orElse(null);
        Constant constant = source == null ? null : read(site, source, Stores.accessedLength(subject, source));
        return constant == null || looksUnset(constant) ? null : constant;
    }

    /** As a variable that is only stored into through a pointer would start. */
    private static boolean looksUnset(Constant constant) {
        byte[] bytes = constant.bytes();
        long value = constant.value(false);
        return !constant.address()
                && (value == 0
                        || value == PACKED_ZERO
                        || IntStream.range(0, bytes.length).allMatch(at -> bytes[at] == BLANK));
    }

    private @Nullable Constant read(Site site, Value source, int length) {
        int offset = offsetOf(site, source);
        Constant constant = site.subject().isIndexed(source.operand()) ? null : image.constant(offset, length);
        return constant != null && variable.get(offset, offset + length).isEmpty() ? constant : null;
    }

    private byte @Nullable [] pattern(Site edit) {
        Extent field = edit.stored();
        return field == null
                ? null
                : found.headMap(edit.offset(), false).descendingKeySet().stream()
                        .limit(FARTHEST_MOVE)
                        .map(offset -> movedInto(field, siteAt(offset)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private byte @Nullable [] movedInto(Extent field, Site move) {
        Extent target = move.stored();
        if (!move.instruction().name().equals("MVC") || target == null || !target.covers(field)) {
            return null;
        }
        Constant moved = read(move, move.semantics().inputs().get(2), target.length());
        int from = field.displacement() - target.displacement();
        return moved == null ? null : Arrays.copyOfRange(moved.bytes(), from, from + field.length());
    }

    /** For a value of the site's subject. */
    private int offsetOf(Site site, Value value) {
        return basesAt(site).offsetOf(site.subject(), value.operand());
    }

    private Bases basesAt(Site site) {
        return Objects.requireNonNull(found.get(site.offset()));
    }

    private Site siteAt(int offset) {
        return Objects.requireNonNull(image.siteAt(offset));
    }
}
