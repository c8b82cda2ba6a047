package org.zcics.assembler.ordinary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.link.ObjectModule;
import org.zcics.assembler.link.ObjectModule.Entry;
import org.zcics.assembler.link.ObjectModule.Fixup;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.module.SourceMap;

/** The last pass: has each statement generate its bytes, and gathers them into an object module. */
final class Generator {
    /** A source line in the map is cut before its sequence number. */
    private static final int LINE_WIDTH = 72;

    /** What has been generated for one section. */
    private static final class Output {
        final int index;
        final byte[] text;
        final List<SourceMap.Line> lines = new ArrayList<>();

        Output(int index, int length) {
            this.index = index;
            text = new byte[length];
        }
    }

    final Evaluator evaluator;
    final Usings usings = new Usings();

    private final Layout layout;
    private final Consumer<Diagnostic> findings;
    private final @Nullable Listing listing;
    private final Map<Section, Output> outputs = new LinkedHashMap<>();
    private final Map<String, Section> externals = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> usingLabels = new HashSet<>();
    private final List<Fixup> fixups = new ArrayList<>();
    private Optional<Entry> start = Optional.empty();
    private Section section;
    private Output output;
    private Item blamed;
    private long allocated;
    private long written;
    private boolean exhausted;

    Generator(Layout layout, @Nullable Listing listing, Consumer<Diagnostic> findings) {
        this.layout = layout;
        this.listing = listing;
        this.findings = findings;
        evaluator = layout.evaluator;
        blamed = new Item(Statement.of(layout.privateCode.position, "", "CSECT", ""));
        layout.sections.forEach(this::outputOf);
        section = layout.privateCode;
        output = outputOf(section);
    }

    private Output outputOf(Section wanted) {
        return outputs.computeIfAbsent(wanted, key -> {
            int length = key.kind == Kind.CONTROL ? key.length : 0;
            allocated += length;
            if (allocated > Limit.MODULE.maximum() && !exhausted) {
                findings.accept(Fault.LIMIT.at(key.position, Limit.MODULE.toString()));
                exhausted = true;
            }
            return new Output(outputs.size(), exhausted ? 0 : length);
        });
    }

    ObjectModule generate(List<Item> items) {
        for (Item item : items) {
            if (item.section != null && !item.section.equals(section)) {
                section = item.section;
                output = outputOf(section);
            }
            if (!item.failed && !exhausted) {
                generate(item);
            }
            if (listing != null) {
                listing.add(item, output.text);
            }
        }
        List<ObjectModule.Segment> segments = new ArrayList<>();
        outputs.forEach((each, its) -> segments.add(new ObjectModule.Segment(
                externalName(each.name),
                each.kind,
                each.length,
                each.alignment,
                ByteBuffer.wrap(its.text),
                each.amode31,
                its.lines,
                each.position)));
        List<Entry> named = entries.values().stream()
                .map(entry -> new Entry(externalName(entry.name()), entry.segment(), entry.offset(), entry.position()))
                .toList();
        return new ObjectModule(segments, named, fixups, start);
    }

    private String externalName(String name) {
        return aliases.getOrDefault(name, name);
    }

    private void generate(Item item) {
        blame(item);
        evaluator.here = section.at(item.location);
        evaluator.hereLength = 1;
        try {
            item.generate(this);
        } catch (FaultException e) {
            report(e, item);
        }
        if (item.length > 0 && hasText()) {
            map(item);
        }
    }

    /** The statements that one macro call generates in a row share a line. */
    private void map(Item item) {
        Position position = item.statement.position().outermost();
        String file = position.file().fileName();
        List<SourceMap.Line> lines = output.lines;
        SourceMap.Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (last != null
                && last.number() == position.line()
                && last.file().equals(file)
                && last.offset() <= item.location) {
            int length = Math.max(last.length(), item.location + item.length - last.offset());
            lines.set(
                    lines.size() - 1,
                    new SourceMap.Line(last.offset(), length, last.file(), last.number(), last.text()));
        } else {
            String text = StringUtils.left(position.text(), LINE_WIDTH).stripTrailing();
            lines.add(new SourceMap.Line(item.location, item.length, file, position.line(), text));
        }
    }

    /** Makes {@code item} the statement that references and fixups are noted for. */
    void blame(Item item) {
        blamed = item;
        evaluator.user = listing == null ? null : item;
    }

    void report(FaultException fault, Item item) {
        findings.accept(fault.in(item.statement));
    }

    Section section() {
        return section;
    }

    Section privateCode() {
        return layout.privateCode;
    }

    /** Whether the current section has bytes; a DSECT's statements are only checked. */
    boolean hasText() {
        return section.kind == Kind.CONTROL;
    }

    int operandLength() {
        return blamed.statement.operands().length();
    }

    void charge(int bytes) {
        written += bytes;
        exhausted |= written > Limit.ASSEMBLED_BYTES.maximum();
        Limit.ASSEMBLED_BYTES.check(written);
    }

    /** Writes the first or the last {@code count} bits of {@code bytes} at bit {@code position} of the section. */
    void put(long position, byte[] bytes, int count, boolean first) {
        boolean whole = position % 8 == 0 && count % 8 == 0;
        charge(whole ? bytes.length : count);
        if (!hasText()) {
            return;
        }
        requireRoom(position + count);
        if (whole) {
            System.arraycopy(bytes, 0, output.text, (int) (position / 8), bytes.length);
            return;
        }
        int from = first ? 0 : 8 * bytes.length - count;
        for (long bit = position; bit < position + count; bit++, from++) {
            int mask = 0x80 >> (int) (bit % 8);
            int others = output.text[(int) (bit / 8)] & ~mask;
            output.text[(int) (bit / 8)] =
                    (byte) ((bytes[from / 8] << (from % 8) & 0x80) == 0 ? others : others | mask);
        }
    }

    /** Fills the section up to {@code end} with copies of the bytes from {@code start} to {@code filled}. */
    void repeat(long start, long filled, long end) {
        if (hasText() && filled > start) {
            requireRoom(8 * end);
            charge((int) (end - filled));
            for (long done = filled; done < end; done += done - start) {
                System.arraycopy(
                        output.text, (int) start, output.text, (int) done, (int) Math.min(done - start, end - done));
            }
        }
    }

    private void requireRoom(long endBit) {
        if (endBit > 8L * output.text.length) {
            throw Fault.CIRCULAR.because("the length of this statement depends on a symbol that has no settled value");
        }
    }

    /** A storage address, with {@code base} as its register or, if that is null, by the USINGs. */
    Usings.Resolved address(Expression expression, @Nullable Expression base, boolean longDisplacement) {
        Value value = evaluator.value(expression);
        if (base == null) {
            return usings.resolve(value, qualifier(expression), longDisplacement, expression.offset());
        }
        if (!value.isAbsolute()) {
            throw Fault.RELOCATABILITY.because(
                    expression.offset(),
                    "with an explicit base register, the displacement must be an absolute value, not an address");
        }
        if (!Usings.fits(value.number(), longDisplacement)) {
            throw Fault.RANGE.because(
                    expression.offset(),
                    "the displacement must be " + (longDisplacement ? "-524288 to 524287" : "0 to 4095") + ", not "
                            + value.number());
        }
        return new Usings.Resolved(evaluator.register(base), value.number());
    }

    /** Qualified symbols that are subtracted from one another cancel, and leave the address unqualified. */
    private static String qualifier(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            String left = qualifier(operation.left());
            String right = qualifier(operation.right());
            return operation.operator() == '-' && left.equals(right) ? "" : left.isEmpty() ? right : left;
        }
        return expression instanceof Expression.Reference reference ? reference.qualifier() : "";
    }

    void noteUsing(Item item, Usings.Using using) {
        usingLabels.add(using.label());
        if (listing != null) {
            listing.addUsing(item, using);
        }
    }

    boolean isUsingLabel(String name) {
        return usingLabels.contains(name);
    }

    /** What a V-type constant refers to: the EXTRN or WXTRN of that name, or else an external symbol of its own. */
    Section external(String name) {
        Symbol symbol = layout.symbols.find(name);
        if (symbol != null
                && symbol.definer instanceof Linkage
                && symbol.value != null
                && "T$".indexOf(symbol.facts.type()) >= 0) {
            return Objects.requireNonNull(symbol.value.section());
        }
        return externals.computeIfAbsent(name, key -> new Section(key, "EXTRN", blamed.statement.position()));
    }

    /** Has the linker add a section's address to a field. An address in a DSECT is just its offset. */
    void relocate(Value.Term term, int offset, int length) {
        for (int times = Math.abs(term.count()); times > 0 && term.section().kind != Kind.DUMMY; times--) {
            fixup(term.count() > 0 ? Fixup.Type.ADDRESS : Fixup.Type.NEGATIVE_ADDRESS, offset, length, term.section());
        }
    }

    void fixup(Fixup.Type type, int offset, int length, Section target) {
        if (hasText()) {
            requireRoom(8L * (offset + length));
            exhausted |= fixups.size() == Limit.RELOCATIONS.maximum();
            Limit.RELOCATIONS.check(fixups.size() + 1L);
            fixups.add(
                    new Fixup(type, output.index, offset, length, outputOf(target).index, blamed.statement.position()));
        }
    }

    void entry(String name, Section target, int offset) {
        entries.putIfAbsent(name, new Entry(name, outputOf(target).index, offset, blamed.statement.position()));
    }

    void start(Section target, int offset) {
        start = Optional.of(new Entry("", outputOf(target).index, offset, blamed.statement.position()));
    }

    void alias(String name, String alias) {
        aliases.put(name, alias.toUpperCase(Locale.ROOT));
    }
}
