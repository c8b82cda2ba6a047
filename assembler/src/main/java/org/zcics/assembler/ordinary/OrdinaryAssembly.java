package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.link.ObjectModule;
import org.zcics.assembler.macro.Target;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;
import org.zcics.runtime.instruction.Mnemonic;
import org.zcics.runtime.instruction.Mnemonics;

/** Takes the expanded statements of one source, and makes an object module of them. */
public final class OrdinaryAssembly implements Target {
    /** An expression's attributes, and its value if it is absolute. */
    public record Description(Facts facts, OptionalInt value) {}

    /** The place of statements that are chosen after END. */
    private static final class Deferred extends Item {
        final Supplier<List<Statement>> statements;

        Deferred(Statement cause, Supplier<List<Statement>> statements) {
            super(cause);
            this.statements = statements;
        }
    }

    private final SymbolTable symbols = new SymbolTable();
    private final Diagnostics diagnostics;
    private final Parser.Context context;
    private final Evaluator evaluator;
    private final Layout layout;
    private final @Nullable Listing listing;
    private List<Item> items = new ArrayList<>();
    private int weight;
    private boolean hasDeferred;

    public OrdinaryAssembly(
            SourceFile source,
            Characters characters,
            TermFunctions functions,
            boolean listed,
            Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        context = new Parser.Context(symbols, characters, functions);
        evaluator = new Evaluator(symbols, characters);
        layout = new Layout(symbols, evaluator, source.at(1, 1));
        listing = listed ? new Listing(symbols, source.fileName()) : null;
    }

    @Override
    public void assemble(Statement statement) {
        // Further down, *PROCESS is an ordinary comment.
        if (statement.isComment() && !(Options.isProcess(statement) && layout.sections.isEmpty())) {
            list(statement);
        } else {
            add(itemOf(statement));
        }
    }

    private Item itemOf(Statement statement) {
        try {
            return Directives.item(statement, context);
        } catch (FaultException e) {
            diagnostics.add(e.in(statement));
            return new Rejected(statement);
        }
    }

    private void add(Item item) {
        items.add(item);
        layout.place(item);
        weight += item.weight();
        Limit.STATEMENTS.check((long) weight + symbols.all().size());
    }

    @Override
    public void list(Statement statement) {
        if (listing != null && items.size() < 2 * Limit.STATEMENTS.maximum()) {
            items.add(new Item(statement));
        }
    }

    @Override
    public void reject(Statement statement) {
        symbols.noteMissing(statement.operation().equals("COPY") ? statement.operands() : statement.operation());
        add(new Rejected(statement));
    }

    /** Keeps this place for machine and assembler instructions that are supplied when all others have been laid out. */
    public void defer(Statement cause, Supplier<List<Statement>> statements) {
        items.add(new Deferred(cause, statements));
        hasDeferred = true;
    }

    /** Call this after END. */
    public ObjectModule finish() {
        layout.settle(items);
        if (hasDeferred) {
            items = withDeferred();
            layout.pass(items);
            layout.settle(items);
        }
        layout.finish(items, listing != null, diagnostics::add);
        return new Generator(layout, listing, diagnostics::add).generate(items);
    }

    private List<Item> withDeferred() {
        List<Item> all = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Deferred deferred) {
                deferred.statements.get().forEach(statement -> all.add(itemOf(statement)));
            } else {
                all.add(item);
            }
        }
        return all;
    }

    /** Empty unless one was asked for. */
    public String listing() {
        return listing == null ? "" : listing.toString();
    }

    /** Describes an expression or a literal. {@code ahead} gives the attributes of symbols not yet defined. */
    public Optional<Description> describe(String text, Function<String, Optional<Facts>> ahead) {
        if (text.startsWith("=")) {
            return literalFacts(text).map(facts -> new Description(facts, OptionalInt.empty()));
        }
        try {
            Parser parser = context.parser(text);
            Expression expression = parser.expression();
            parser.cursor.expectEnd();
            return new Forecast(evaluator, layout.here(), ahead).describe(expression);
        } catch (FaultException notAnExpression) {
            return Optional.empty();
        }
    }

    @Override
    public char operationType(String operation) {
        if (Directives.NAMES.contains(operation)) {
            return 'A';
        }
        Mnemonic mnemonic = Mnemonics.find(operation);
        if (mnemonic == null) {
            return 'U';
        }
        Instruction instruction = InstructionTable.decode(mnemonic.bits());
        return instruction != null && instruction.name().equals(operation) ? 'O' : 'E';
    }

    @Override
    public Set<String> operations() {
        Set<String> names = new HashSet<>(Directives.NAMES);
        Mnemonics.all().forEach(mnemonic -> names.add(mnemonic.name()));
        return names;
    }

    @Override
    public boolean isDefined(String name) {
        Symbol symbol = symbols.find(name);
        return symbol != null && symbol.definer != null;
    }

    @Override
    public Optional<Facts> facts(String name) {
        return isDefined(name) ? Optional.of(symbols.get(name).facts) : Optional.empty();
    }

    @Override
    public Facts preview(Statement statement) {
        try {
            return Directives.preview(statement, context, evaluator);
        } catch (FaultException notYet) {
            return Symbol.UNKNOWN;
        }
    }

    @Override
    public Optional<Facts> literalFacts(String literal) {
        try {
            return Optional.of(context.parser(literal).literal().constant.facts(evaluator));
        } catch (FaultException notALiteral) {
            return Optional.empty();
        }
    }

    @Override
    public OptionalInt absoluteValue(String expression) {
        return describe(expression, name -> Optional.empty())
                .map(Description::value)
                .orElse(OptionalInt.empty());
    }

    @Override
    public String sectionName() {
        return layout.counter().section().name;
    }

    @Override
    public String sectionType() {
        Section section = layout.counter().section();
        return layout.sections.contains(section) ? section.operation : "";
    }

    @Override
    public String counterName() {
        return layout.counter().name;
    }
}
