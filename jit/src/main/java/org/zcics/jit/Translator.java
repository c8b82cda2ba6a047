package org.zcics.jit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.zcics.jit.bytecode.SegmentWriter;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.FlowGraph;
import org.zcics.jit.flow.Group;
import org.zcics.jit.flow.Partitioner;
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
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<BlockMap.Span> spans = new ArrayList<>();
    private int segments;

    private Translator(String name, byte[] image, SourceMap sourceMap, Set<Variant> variants) {
        this.name = name;
        this.image = image;
        this.sourceMap = sourceMap;
        this.variants = variants;
    }

    /** The files by path, for a program that is entered in its own addressing mode. The source map only labels lines. */
    public static Map<String, byte[]> translate(String name, LoadModule module, SourceMap sourceMap) {
        AddressingMode mode = module.amode31() ? AddressingMode.BITS_31 : AddressingMode.BITS_24;
        return translate(name, module, sourceMap, Set.of(new Variant(mode, false)));
    }

    /** The files by path, for a program that may be entered with any of these modes and masks. */
    public static Map<String, byte[]> translate(
            String name, LoadModule module, SourceMap sourceMap, Set<Variant> entry) {
        FlowGraph graph = new FlowGraph(module);
        Translator translator = new Translator(name, module.image(), sourceMap, graph.variants(entry));
        Partitioner.partition(graph).forEach(translator::add);
        int variantBits = translator.variants.stream()
                .mapToInt(variant -> 1 << variant.index())
                .sum();
        translator.files.put(Translation.blockMapPath(name), new BlockMap(variantBits, translator.spans).toBytes());
        return translator.files;
    }

    private void add(Group group) {
        List<Block> blocks = group.blocks();
        Map<String, byte[]> classes = new HashMap<>();
        for (Variant variant : variants) {
            String className = Translation.className(name, segments, variant.index());
            Optional<byte[]> bytes = SegmentWriter.write(className, blocks, variant, image, sourceMap);
            if (bytes.isEmpty()) {
                group.split().forEach(this::add);
                return;
            }
            classes.put(className + ".class", bytes.get());
        }
        files.putAll(classes);
        for (int place = 0; place < blocks.size(); place++) {
            spans.addAll(blocks.get(place)
                    .spans(
                            segments * BlockMap.BLOCKS_PER_SEGMENT + place,
                            place < group.own().size()));
        }
        segments++;
    }
}
