package org.zcics.assembler.ordinary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Position;

/**
 * Gives statements their places and symbols their values. A length or an origin that refers forward takes the value
 * from the pass before, and passes are repeated until nothing moves. Most programs need only one.
 */
final class Layout {
    final SymbolTable symbols;
    final Evaluator evaluator;

    /** In the order in which they were started; the private section joins when something is put in it. */
    final Set<Section> sections = new LinkedHashSet<>();

    final Section privateCode;

    /** What SECTALGN asks for. */
    int sectionAlignment = 8;

    /** The literals that wait for the next LTORG. */
    LiteralPool pool = new LiteralPool();

    private final Map<Kind, Section> unnamed = new HashMap<>();

    /** EQU statements, by the symbol that they wait for. */
    private final Map<Symbol, List<Equate>> waiting = new LinkedHashMap<>();

    private final Deque<Equate> ready = new ArrayDeque<>();
    private Section.Counter counter;

    /** Null except in the last pass: until then, a fault may be the passing effect of a forward reference. */
    private @Nullable Consumer<Diagnostic> findings;

    private boolean listing;
    private boolean lookedForward;
    private boolean faulty;

    /** The first statement whose symbol this pass has changed. */
    private @Nullable Item moved;

    Layout(SymbolTable symbols, Evaluator evaluator, Position start) {
        this.symbols = symbols;
        this.evaluator = evaluator;
        privateCode = new Section("", "CSECT", start);
        unnamed.put(Kind.CONTROL, privateCode);
        counter = privateCode.counters.get(0);
    }

    void place(Item item) {
        item.failed = false;
        item.length = 0;
        mark(item);
        run(item, () -> item.layOut(this));
        resolveReady();
    }

    private void resolveReady() {
        while (!ready.isEmpty()) {
            Equate equate = ready.removeFirst();
            run(equate, () -> equate.resolve(this));
        }
    }

    private void run(Item item, Runnable action) {
        evaluator.awaited = null;
        evaluator.user = listing ? item : null;
        try {
            action.run();
        } catch (FaultException e) {
            fail(item, e);
        }
        lookedForward |= evaluator.awaited != null;
        evaluator.user = null;
    }

    /** The statement's name is defined all the same, so that its uses are not reported too. */
    private void fail(Item item, FaultException fault) {
        item.failed = true;
        faulty = true;
        if (findings != null) {
            findings.accept(fault.in(item.statement));
            Symbol symbol = symbols.find(item.statement.name().toUpperCase(Locale.ROOT));
            if (symbol != null && item.equals(symbol.definer) && symbol.pass != evaluator.pass) {
                assign(symbol, item instanceof Equate ? Value.of(0) : here(), Symbol.UNKNOWN);
            }
        }
    }

    /** Ends the pass that has been placing {@code items}, and repeats it as long as something moves. */
    void settle(List<Item> items) {
        for (int passes = 1; endPass(); passes++) {
            if (passes == Limit.PASSES.maximum()) {
                faulty = true;
                return;
            }
            pass(items);
        }
        moved = null;
    }

    /** Tells whether another pass could give another result. */
    private boolean endPass() {
        boolean countersMoved = privateCode.arrangeCounters();
        for (Section section : sections) {
            countersMoved |= section.arrangeCounters();
        }
        faulty |= !waiting.isEmpty();
        return countersMoved || (lookedForward && moved != null);
    }

    void pass(List<Item> items) {
        evaluator.pass++;
        lookedForward = false;
        faulty = false;
        moved = null;
        waiting.clear();
        pool = new LiteralPool();
        counter = privateCode.counters.get(0);
        reset(privateCode);
        sections.forEach(Layout::reset);
        items.forEach(this::place);
    }

    private static void reset(Section section) {
        for (Section.Counter each : section.counters) {
            each.location = each.origin;
            each.highest = each.origin;
        }
    }

    /** After {@link #settle}: reports what is still wrong, and notes references if there is to be a listing. */
    void finish(List<Item> items, boolean forListing, Consumer<Diagnostic> report) {
        if (moved != null) {
            report.accept(Fault.CIRCULAR.at(
                    moved.statement.position(),
                    "the value of " + moved.statement.name()
                            + " does not settle, because a length or an origin depends on itself; " + Limit.PASSES));
        }
        symbols.markComplete();
        if (faulty || forListing) {
            findings = report;
            listing = forListing;
            pass(items);
            releaseWaiting(symbol -> symbol.definer == null);
            releaseWaiting(symbol -> true);
            endPass();
        }
    }

    /** Reports the EQU statements that wait for such symbols, which frees those that wait for them in turn. */
    private void releaseWaiting(Predicate<Symbol> which) {
        for (Symbol symbol : List.copyOf(waiting.keySet())) {
            if (which.test(symbol) && waiting.containsKey(symbol)) {
                for (Equate equate : waiting.remove(symbol)) {
                    fail(
                            equate,
                            symbol.definer == null
                                    ? symbols.undefined(symbol, equate.offsetOf(symbol))
                                    : Fault.CIRCULAR.because(
                                            equate.offsetOf(symbol),
                                            "the value of " + equate.statement.name() + " depends on " + symbol.name
                                                    + ", which leads to a circle of definitions"));
                }
                resolveReady();
            }
        }
    }

    void await(Symbol symbol, Equate equate) {
        waiting.computeIfAbsent(symbol, key -> new ArrayList<>()).add(equate);
    }

    /** Makes {@code item} the one statement that defines the symbol with this name. */
    Symbol claim(Item item, String name) {
        Symbol symbol = symbols.named(name);
        if (symbol.definer == null) {
            symbol.definer = item;
        } else if (!symbol.definer.equals(item)) {
            throw Fault.DUPLICATE_SYMBOL.inName("the symbol " + symbol.name + " is already defined at "
                    + symbol.definer.statement.namePosition().outermost());
        }
        return symbol;
    }

    void assign(Symbol symbol, Value value, Facts facts) {
        if (moved == null && (!value.equals(symbol.value) || !facts.equals(symbol.facts))) {
            moved = symbol.definer;
        }
        symbol.value = value;
        symbol.facts = facts;
        symbol.pass = evaluator.pass;
        List<Equate> woken = waiting.isEmpty() ? null : waiting.remove(symbol);
        if (woken != null) {
            ready.addAll(woken);
        }
    }

    /** Starts {@code item} here, and defines its name, if any. A bad name does not keep it from taking its space. */
    void label(Item item, Facts facts) {
        mark(item);
        if (!item.statement.name().isEmpty()) {
            sections.add(counter.section());
            try {
                assign(claim(item, item.statement.name()), here(), facts);
            } catch (FaultException e) {
                fail(item, e);
            }
        }
    }

    /** Starts {@code item} here. */
    void mark(Item item) {
        item.section = counter.section();
        item.location = counter.location;
        evaluator.here = here();
        evaluator.hereLength = 1;
    }

    Value here() {
        return counter.section().at(counter.location);
    }

    Section.Counter counter() {
        return counter;
    }

    void use(Section.Counter next) {
        next.section().alignment = Math.max(next.section().alignment, sectionAlignment);
        counter = next;
        sections.add(next.section());
    }

    /** Goes back to a counter without starting its section. */
    void resume(Section.Counter earlier) {
        counter = earlier;
    }

    Section unnamed(String operation, Position position) {
        return unnamed.computeIfAbsent(Section.kindOf(operation), kind -> new Section("", operation, position));
    }

    /** The section at whose end the last literals go. */
    Section firstControlSection() {
        return sections.stream()
                .filter(section -> section.kind == Kind.CONTROL)
                .findFirst()
                .orElse(privateCode);
    }

    void align(int boundary) {
        counter.section().alignment = Math.max(counter.section().alignment, boundary);
        advance(-counter.location & (boundary - 1));
    }

    void advance(long bytes) {
        if (bytes != 0) {
            moveTo(counter.location + bytes);
        }
    }

    void moveTo(long location) {
        Section section = counter.section();
        if (section.kind != Kind.DUMMY) {
            Limit.MODULE.check(location);
        } else if (location > Integer.MAX_VALUE) {
            throw Fault.OVERFLOW.because("a dummy section may have at most " + Integer.MAX_VALUE + " bytes");
        }
        if (section.equals(privateCode)) {
            sections.add(section);
        }
        counter.location = (int) location;
        counter.highest = Math.max(counter.highest, counter.location);
    }
}
