package org.zcics.jit.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.BlockMap;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;

/** The basic blocks of a load module. */
public final class FlowGraph {
    // These keep any one block well inside a JVM method.
    private static final int LONGEST_BLOCK = 16;
    private static final int HEAVY_BLOCK = 44;

    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();

    /** The bytes of the image that are never guarded. */
    private final BitSet data = new BitSet();

    public FlowGraph(LoadModule module) {
        CodeFinder finder = new CodeFinder(new Image(module), module.entry());
        Map<Integer, Site> unplaced = new LinkedHashMap<>();
        finder.sites().forEach(site -> unplaced.put(site.offset(), site));
        Set<Integer> reached = new HashSet<>();
        // Where two runs of instructions overlap and then meet, a block starts.
        Set<Integer> meetings = unplaced.values().stream()
                .map(Site::next)
                .filter(next -> !reached.add(next))
                .collect(Collectors.toSet());
        for (Site first : finder.sites()) {
            List<Site> sites = new ArrayList<>();
            Site site = unplaced.remove(first.offset());
            while (site != null) {
                sites.add(site);
                int next = site.next();
                boolean ends = site.endsBlock() || finder.isLeader(next) || meetings.contains(next);
                boolean full = sites.size() == LONGEST_BLOCK || new Block(sites).weight() >= HEAVY_BLOCK;
                site = ends || full ? null : unplaced.remove(next);
            }
            if (!sites.isEmpty()) {
                blocks.put(first.offset(), new Block(List.copyOf(sites)));
            }
        }
        data.set(0, module.length());
        Stream.concat(constants().stream(), blocks.values().stream().flatMap(block -> block.spans(0, false).stream()))
                .forEach(span -> data.clear(span.from(), span.to()));
    }

    /** Whether some bytes lie in the image, and no translated code depends on them. */
    public boolean isData(int offset, int length) {
        return offset >= 0 && data.nextClearBit(offset) - offset >= length;
    }

    /** In order of offset. */
    public List<Block> blocks() {
        return List.copyOf(blocks.values());
    }

    /** The bytes that translated code may take as fixed, other than instructions. */
    public List<BlockMap.Span> constants() {
        return blocks.values().stream()
                .flatMap(block -> block.sites().stream())
                .flatMap(site -> Stream.ofNullable(site.subject().constant()))
                .map(Constant::span)
                .distinct()
                .toList();
    }

    @Nullable
    Block blockAt(int offset) {
        return blocks.get(offset);
    }

    /** The addressing modes and program masks that the code can switch to, once entered with {@code entry}. */
    public Set<Variant> variants(Set<Variant> entry) {
        Set<AddressingMode> modes = EnumSet.noneOf(AddressingMode.class);
        Set<Boolean> masks = new TreeSet<>();
        for (Variant variant : entry) {
            modes.add(variant.mode());
            masks.add(variant.trapsOverflow());
        }
        for (Block block : blocks.values()) {
            Site site = block.last();
            switch (site.instruction().name()) {
                case "SPM" -> masks.addAll(List.of(false, true));
                case "SAM24" -> modes.add(AddressingMode.BITS_24);
                case "SAM31" -> modes.add(AddressingMode.BITS_31);
                case "SAM64" -> modes.add(AddressingMode.BITS_64);
                case "BSM", "BASSM" -> {
                    if (!isReturn(site)) {
                        modes.addAll(List.of(AddressingMode.BITS_24, AddressingMode.BITS_31));
                    }
                }
                default -> {}
            }
        }
        Set<Variant> variants = new LinkedHashSet<>();
        modes.forEach(mode -> masks.forEach(mask -> variants.add(new Variant(mode, mask))));
        return variants;
    }

    private static boolean isReturn(Site site) {
        return site.semantics().inputs().get(1).number(site.bits()) == 14;
    }
}
