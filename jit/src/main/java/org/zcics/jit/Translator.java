package org.zcics.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.zcics.jit.bytecode.SegmentWriter;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.FlowGraph;
import org.zcics.jit.flow.Group;
import org.zcics.jit.flow.Partitioner;
import org.zcics.jit.flow.Routes;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.BlockMap;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** Translates a load module, from its image alone, into the files that {@link Translation#load} reads. */
public final class Translator {
    private final String name;
    private final byte[] image;
    private final SourceMap sourceMap;
    private final Set<Variant> variants;
    private final FlowGraph graph;
    private final Map<String, byte[]> files = new TreeMap<>();

    /** By segment. */
    private final List<Group> groups = new ArrayList<>();

    /** The segment that owns the blocks from an offset on. */
    private final NavigableMap<Integer, Integer> owners = new TreeMap<>();

    private Translator(String name, LoadModule module, SourceMap sourceMap, Set<Variant> entry) {
        this.name = name;
        this.image = module.image();
        this.sourceMap = sourceMap;
        graph = new FlowGraph(module);
        variants = graph.variants(entry);
    }

    /** The files by path, for a program that is entered in its own addressing mode. The source map only labels lines. */
    public static Map<String, byte[]> translate(String name, LoadModule module, SourceMap sourceMap) {
        AddressingMode mode = module.amode31() ? AddressingMode.BITS_31 : AddressingMode.BITS_24;
        return translate(name, module, sourceMap, Set.of(new Variant(mode, false)));
    }

    /** The files by path, for a program that may be entered with any of these modes and masks. */
    public static Map<String, byte[]> translate(
            String name, LoadModule module, SourceMap sourceMap, Set<Variant> entry) {
        return new Translator(name, module, sourceMap, entry).translate();
    }

    private Map<String, byte[]> translate() {
        Partitioner.partition(graph).forEach(this::add);
        // A caller that was written before a split may name the wrong part, which then just leaves for the dispatcher.
        for (int segment = 0; segment < groups.size(); segment++) {
            while (!write(segment)) {
                split(segment);
            }
        }
        files.put(Translation.blockMapPath(name), blockMap().toBytes());
        return files;
    }

    private void add(Group group) {
        owners.put(group.own().get(0).start(), groups.size());
        groups.add(group);
    }

    private void split(int segment) {
        List<Group> parts = groups.get(segment).split();
        groups.set(segment, parts.get(0));

        parts.stream().skip(1).forEach(this::add);
    }

    private int ownerOf(int offset) {
        return Objects.requireNonNull(owners.floorEntry(offset)).getValue();
    }

    /** Gives false if a method came out too long. */
    private boolean write(int segment) {
        Routes routes = new Routes(groups.get(segment).blocks(), graph);

        for (Variant variant : variants) {
            IntFunction<String> classAt = offset -> Translation.className(name, ownerOf(offset), variant.index());
            Optional<byte[]> bytes = SegmentWriter.write(routes, classAt, variant, image, sourceMap);
            if (bytes.isEmpty()) {
                return false;
            }
            files.put(Translation.className(name, segment, variant.index()) + ".class", bytes.get());
        }

        return true;
    }

    private BlockMap blockMap() {
        List<BlockMap.Span> spans = new ArrayList<>(graph.constants());
        for (int segment = 0; segment < groups.size(); segment++) {
            Group group = groups.get(segment);
            List<Block> blocks = group.blocks();
            for (int place = 0; place < blocks.size(); place++) {
                int number = segment * BlockMap.BLOCKS_PER_SEGMENT + place;
                spans.addAll(blocks.get(place).spans(number, place < group.own().size()));
            }
        }
        return new BlockMap(
                variants.stream().mapToInt(variant -> 1 << variant.index()).sum(), spans);
    }
}
