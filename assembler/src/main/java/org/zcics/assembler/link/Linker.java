package org.zcics.assembler.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zcics.assembler.link.ObjectModule.Entry;
import org.zcics.assembler.link.ObjectModule.Fixup;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.link.ObjectModule.Segment;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** Places control sections in the order in which they were added, each on a doubleword, and then the common ones. */
public final class Linker {
    private static final int DOUBLEWORD = 8;

    private record Definition(Segment segment, int offset, Position position) {}

    private final Diagnostics diagnostics;
    private final List<ObjectModule> objects = new ArrayList<>();
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Map<String, Segment> commons = new LinkedHashMap<>();
    private final Map<String, Segment> dummies = new LinkedHashMap<>();

    /** Where each control section, and the longest common or dummy section of each name, starts. */
    private final IdentityHashMap<Segment, Integer> origins = new IdentityHashMap<>();

    private final List<SourceMap.Line> lines = new ArrayList<>();
    private final List<LoadModule.Relocation> relocations = new ArrayList<>();
    private long length;
    private long dummyLength;

    public Linker(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void add(ObjectModule object) {
        objects.add(object);
        for (Segment segment : object.segments()) {
            if (segment.kind() == Kind.CONTROL && !segment.name().isEmpty()) {
                define(segment.name(), new Definition(segment, 0, segment.position()));
            } else if (segment.kind() == Kind.COMMON) {
                commons.merge(segment.name(), segment, Linker::longer);
            }
        }
        for (Entry entry : object.entries()) {
            define(
                    entry.name(),
                    new Definition(object.segments().get(entry.segment()), entry.offset(), entry.position()));
        }
        for (Fixup fixup : object.fixups()) {
            if (fixup.type() == Fixup.Type.DUMMY_OFFSET) {
                Segment dummy = object.segments().get(fixup.target());
                dummies.merge(dummy.name(), dummy, Linker::longer);
            }
        }
    }

    private static Segment longer(Segment first, Segment second) {
        return second.length() > first.length() ? second : first;
    }

    private void define(String name, Definition definition) {
        Definition earlier = definitions.putIfAbsent(name, definition);
        if (earlier != null) {
            diagnostics.add(Fault.DUPLICATE_EXTERNAL.at(
                    definition.position(),
                    name + " is already defined at " + earlier.position().outermost()));
        }
    }

    public boolean defines(String name) {
        return definitions.containsKey(name) || commons.containsKey(name);
    }

    /** The external symbols that {@code object} cannot do without. */
    public static Stream<Segment> needs(ObjectModule object) {
        boolean[] used = new boolean[object.segments().size()];
        object.fixups().forEach(fixup -> used[fixup.target()] = true);
        object.start().ifPresent(start -> used[start.segment()] = true);
        return IntStream.range(0, used.length)
                .filter(index -> used[index])
                .mapToObj(object.segments()::get)
                .filter(segment -> segment.kind() == Kind.EXTERNAL);
    }

    /** Reports each external symbol that is needed and that nothing defines. */
    public void reportUnresolved() {
        objects.stream()
                .flatMap(Linker::needs)
                .filter(segment -> !defines(segment.name()))
                .limit(Diagnostics.LIMIT)
                .forEach(segment -> diagnostics.add(Fault.UNRESOLVED.at(
                        segment.position(),
                        "the external symbol " + segment.name()
                                + " is not a section or ENTRY of any source, and no -I folder holds " + segment.name()
                                + ".mlc" + NearMiss.suggest(segment.name(), definitions.keySet()))));
    }

    /** Call this only when nothing is unresolved. It gives nothing if it reports an error. */
    public Optional<LoadModule> link(Position program) {
        List<Segment> sections = objects.stream()
                .flatMap(object -> object.segments().stream())
                .filter(segment -> segment.kind() == Kind.CONTROL)
                .toList();
        Stream.concat(sections.stream(), commons.values().stream()).forEach(segment -> {
            length = aligned(length, Math.max(DOUBLEWORD, segment.alignment()));
            origins.put(segment, (int) length);
            length = aligned(length + segment.length(), DOUBLEWORD);
        });
        for (Segment dummy : dummies.values()) {
            dummyLength = aligned(dummyLength, dummy.alignment());
            origins.put(dummy, (int) dummyLength);
            dummyLength += dummy.length();
        }
        if (length == 0 || length > Limit.MODULE.maximum()) {
            diagnostics.add(
                    length == 0
                            ? Fault.NO_CODE.at(program, "this source has no instructions or constants outside DSECTs")
                            : Fault.LIMIT.at(program, Limit.MODULE.toString()));
            return Optional.empty();
        }
        byte[] image = new byte[(int) length];
        for (Segment section : sections) {
            int origin = originOf(section);
            section.text().get(0, image, origin, section.text().limit());
            section.lines()
                    .forEach(line -> lines.add(new SourceMap.Line(
                            origin + line.offset(), line.length(), line.file(), line.number(), line.text())));
        }
        objects.forEach(object -> object.fixups().forEach(fixup -> apply(fixup, object, image)));
        Definition start = start().orElse(new Definition(
                sections.stream()
                        .filter(section -> section.length() > 0)
                        .findFirst()
                        .orElse(sections.get(0)),
                0,
                program));
        long entry = (long) originOf(start.segment()) + start.offset();
        if (entry < 0 || entry >= length) {
            diagnostics.add(Fault.LINK_RANGE.at(start.position(), "the entry point is outside the module"));
        }

        return diagnostics.hasErrors()
                ? Optional.empty()
                : Optional.of(new LoadModule(image, (int) entry, start.segment().amode31(), false, relocations));
    }

    /** The first END that names an entry point decides. */
    private Optional<Definition> start() {
        return objects.stream()
                .flatMap(object -> object.start().stream()
                        .flatMap(entry -> resolve(object.segments().get(entry.segment())).stream()
                                .map(base -> new Definition(
                                        base.segment(), base.offset() + entry.offset(), entry.position()))))
                .findFirst();
    }

    private static long aligned(long value, int boundary) {
        return (value + boundary - 1) / boundary * boundary;
    }

    private int originOf(Segment segment) {
        return origins.getOrDefault(segment, 0);
    }

    private Optional<Definition> resolve(Segment segment) {
        String name = segment.name();
        Segment placed = switch (segment.kind()) {
            case CONTROL -> segment;
            case DUMMY -> dummies.getOrDefault(name, segment);
            default -> commons.get(name);
        };
        if (placed != null) {
            return Optional.of(new Definition(placed, 0, segment.position()));
        }
        return Optional.ofNullable(definitions.get(name));
    }

    private void apply(Fixup fixup, ObjectModule object, byte[] image) {
        int base = originOf(object.segments().get(fixup.segment()));
        int at = base + fixup.offset();
        Definition target = resolve(object.segments().get(fixup.target())).orElse(null);
        if (target == null) {
            return;
        }
        long address = (long) originOf(target.segment()) + target.offset();
        long value = image[at];
        for (int index = 1; index < fixup.length(); index++) {
            value = value << Byte.SIZE | (image[at + index] & 0xFF);
        }
        value += switch (fixup.type()) {
            case ADDRESS, DUMMY_OFFSET -> address;
            case NEGATIVE_ADDRESS -> -address;
            case RELATIVE -> (address - base) / 2;
            case LENGTH -> target.segment().length();
            case DUMMY_TOTAL -> dummyLength;
        };
        if (fixup.type() == Fixup.Type.RELATIVE
                && (address % 2 != 0 || (fixup.length() == 2 && value != (short) value))) {
            diagnostics.add(Fault.LINK_RANGE.at(
                    fixup.position(), "the target is at an odd address, or too far for this instruction"));
        }
        for (int index = fixup.length() - 1; index >= 0; index--, value >>= Byte.SIZE) {
            image[at + index] = (byte) value;
        }
        if (fixup.type() == Fixup.Type.ADDRESS || fixup.type() == Fixup.Type.NEGATIVE_ADDRESS) {
            relocations.add(new LoadModule.Relocation(
                    at, fixup.type() == Fixup.Type.ADDRESS ? fixup.length() : -fixup.length()));
        }
    }

    /** Of the module that {@link #link} gave. */
    public SourceMap sourceMap() {
        return new SourceMap(lines);
    }

    /** Where {@link #link} placed each section, for the listing. */
    public String map() {
        StringBuilder text = new StringBuilder("Module map\n\nSection   Offset  Length  Source\n");
        Stream.concat(
                        objects.stream()
                                .flatMap(object -> object.segments().stream())
                                .filter(segment -> segment.kind() == Kind.CONTROL),
                        commons.values().stream())
                .filter(segment -> segment.length() > 0)
                .forEach(segment -> text.append("%-8s  %06X  %06X  %s\n"
                        .formatted(
                                segment.name(),
                                originOf(segment),
                                segment.length(),
                                segment.position().outermost().file().fileName())));
        return text.toString();
    }
}
