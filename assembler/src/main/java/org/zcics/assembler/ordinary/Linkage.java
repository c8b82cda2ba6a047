package org.zcics.assembler.ordinary;

import java.util.List;
import java.util.Locale;
import org.zcics.assembler.link.ObjectModule.Fixup;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** The statements that speak to the linker: ENTRY, EXTRN, WXTRN, ALIAS, AMODE, RMODE, DXD and CXD. */
final class Linkage extends Item {
    private static final List<String> AMODES = List.of("24", "31", "64", "ANY", "ANY31", "ANY64");
    private static final List<String> RMODES = List.of("24", "31", "64", "ANY");

    private final Parser.Context context;

    Linkage(Statement statement, Parser.Context context) {
        super(statement);
        this.context = context;
    }

    static Facts facts(String operation) {
        return switch (operation) {
            case "EXTRN" -> new Facts('T', 1);
            case "WXTRN" -> new Facts('$', 1);
            case "CXD" -> new Facts('A', 4);
            case "DXD" -> SectionStatement.FACTS;
            default -> Symbol.UNKNOWN;
        };
    }

    private List<String> names() {
        List<String> names = Operands.split(statement.operands().toUpperCase(Locale.ROOT));
        if (names.isEmpty() || !names.stream().allMatch(Operands::isSymbol)) {
            throw Fault.SYNTAX.because(0, statement.operation() + " takes a list of symbols");
        }
        return names;
    }

    @Override
    void layOut(Layout layout) {
        switch (statement.operation()) {
            case "EXTRN", "WXTRN" -> {
                for (String name : names()) {
                    Symbol symbol = layout.symbols.get(name);
                    // Macros declare the routine that they call each time.
                    if (!(symbol.definer instanceof Linkage) || equals(symbol.definer)) {
                        declare(name, layout);
                    }
                }
            }
            case "DXD" -> layOutDummy(layout);
            case "CXD" -> {
                layout.align(4);
                layout.label(this, facts("CXD"));
                layout.advance(4);
                length = 4;
            }
            default -> {}
        }
    }

    private Section declare(String name, Layout layout) {
        Symbol symbol = layout.claim(this, name);
        Section declared = symbol.value == null ? null : symbol.value.section();
        if (declared == null) {
            declared = new Section(symbol.name, statement.operation(), statement.position());
        }
        layout.assign(symbol, declared.at(0), facts(statement.operation()));
        return declared;
    }

    private void layOutDummy(Layout layout) {
        Section dummy = declare(statement.name(), layout);
        Data data = new Data(statement.with("", "DXD", statement.operands()), statement.operands(), context);
        Section.Counter outside = layout.counter();
        layout.use(dummy.counters.get(0));
        try {
            data.layOut(layout);
            dummy.alignment = data.alignment(layout.evaluator);
        } finally {
            layout.resume(outside);
        }
    }

    @Override
    void generate(Generator generator) {
        switch (statement.operation()) {
            case "ENTRY" -> names().forEach(name -> enter(name, generator));
            case "CXD" -> generator.fixup(Fixup.Type.DUMMY_TOTAL, location, 4, generator.section());
            case "ALIAS" -> {
                if (!statement.operands().matches("[Cc]'.+'")) {
                    throw Fault.SYNTAX.because(0, "ALIAS takes the external name, as C'name'");
                }
                generator.alias(
                        context.symbols().named(statement.name()).name,
                        Operands.unquote(statement.operands().substring(1)));
            }
            case "AMODE" -> named(generator).amode31 = !mode(AMODES).equals("24");
            case "RMODE" -> {
                // Modules are marked RMODE 24, as z390 marks them; that place meets every RMODE.
                named(generator);
                mode(RMODES);
            }
            default -> {}
        }
    }

    private void enter(String name, Generator generator) {
        int offset = statement.operands().toUpperCase(Locale.ROOT).indexOf(name);
        try {
            Value value = generator.evaluator.value(
                    new Expression.Reference(context.symbols().get(name), "", offset));
            Section target = value.section();
            if (target == null || target.kind != Kind.CONTROL) {
                throw Fault.RELOCATABILITY.because(
                        offset, "the entry point " + name + " must be an address in a control section");
            }
            if (!target.name.equals(name)) {
                generator.entry(name, target, value.number());
            }
        } catch (FaultException e) {
            generator.report(e, this);
        }
    }

    private String mode(List<String> modes) {
        String mode = statement.operands().toUpperCase(Locale.ROOT);
        if (!modes.contains(mode)) {
            throw Fault.SYNTAX.because(0, statement.operation() + " takes one of " + String.join(", ", modes));
        }
        return mode;
    }

    private Section named(Generator generator) {
        if (statement.name().isEmpty()) {
            return generator.privateCode();
        }
        Value value = context.symbols().named(statement.name()).value;
        Section named = value == null ? null : value.section();
        if (named == null) {
            throw Fault.SECTION.inName(statement.name() + " is not the name of a section");
        }
        return named;
    }
}
