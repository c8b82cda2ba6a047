package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.model.Unit;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;

/** Reads a source: its programs, and those nested in them. */
public final class ProgramParser {
    private static final FieldType RETURN_CODE = FieldType.number(Kind.BINARY, 2, 4, 0);
    private static final FieldType TALLY = new FieldType(Kind.BINARY, 4, 5, 0, Sign.NONE, FieldType.Editing.NONE);

    private final Tokens tokens;
    private final Settings settings;
    private final Extension extension;
    private final Allocation statics = new Allocation(Home.Area.STATIC);
    private final List<Program> programs = new ArrayList<>();

    public ProgramParser(List<Token> tokens, Settings settings, Extension extension, Diagnostics diagnostics) {
        this.tokens = new Tokens(tokens, diagnostics);
        this.settings = settings;
        this.extension = extension;
    }

    /** What it gives is of use only if it has reported no error. */
    public Unit parse() {
        try {
            do {
                program(null, null);
            } while (!tokens.atEnd());
        } catch (SyntaxError error) {
            tokens.report(error);
        }
        return new Unit(List.copyOf(programs), statics.size());
    }

    static boolean atProgram(Tokens tokens) {
        return (tokens.at("IDENTIFICATION", "ID") && tokens.peek(1).is("DIVISION")) || tokens.at("PROGRAM-ID");
    }

    private Program program(Program.@Nullable Heading container, @Nullable OperandParser outer) {
        Program.Heading heading = heading(container);
        Scope scope = new Scope(outer == null ? null : outer.scope());
        SpecialNames names = outer == null ? new SpecialNames() : outer.names();
        OperandParser operands = new OperandParser(tokens, scope, names, settings, extension);
        EnvironmentParser environment = new EnvironmentParser(operands);
        environment.division();
        DataParser data = new DataParser(operands, statics, heading.recursive());
        data.division();
        environment.defineSwitches(statics);
        if (outer == null) {
            specialRegister(scope, "RETURN-CODE", RETURN_CODE, heading.position());
            specialRegister(scope, "TALLY", TALLY, heading.position());
        }
        DataItem returnCode = scope.candidates("RETURN-CODE", List.of()).stream()
                .map(Scope.Definition::item)
                .filter(item ->
                        CallParser.fitsWord(item.type()) && item.dimensions().isEmpty())
                .findFirst()
                .orElseGet(() -> statics.item(DataItem.FILLER, RETURN_CODE, heading.position()));
        Program program = new ProcedureParser(operands).division(heading, data, returnCode);
        programs.add(program);
        while (atProgram(tokens)) {
            tokens.nested(() -> program(heading, operands));
        }
        if (!tokens.atEnd() || container != null) {
            ending(heading);
        }
        return program;
    }

    private void specialRegister(Scope scope, String name, FieldType type, Position position) {
        if (!scope.defines(name)) {
            scope.define(statics.item(name, type, position), true);
        }
    }

    private Program.Heading heading(Program.@Nullable Heading container) {
        if (!atProgram(tokens)) {
            throw tokens.expected("IDENTIFICATION DIVISION");
        }
        if (tokens.accept("IDENTIFICATION", "ID")) {
            tokens.skip("DIVISION", ".");
        }
        if (tokens.at("CLASS-ID", "FUNCTION-ID", "METHOD-ID")) {
            throw Tokens.unsupported(tokens.position(), tokens.peek().text());
        }
        Position position = tokens.expect("PROGRAM-ID").position();
        tokens.skip(".");
        String name = programName();
        Set<String> attributes = new HashSet<>();
        tokens.skip("IS");
        while (tokens.at("INITIAL", "RECURSIVE", "COMMON")) {
            attributes.add(tokens.take().text());
        }
        tokens.skip("PROGRAM", ".");
        if (programs.stream().anyMatch(other -> other.heading().name().equals(name))) {
            tokens.report(Codes.AMBIGUOUS, position, "this source already has a program " + name);
        }
        return new Program.Heading(
                name,
                position,
                attributes.contains("INITIAL") || (container != null && container.initial()),
                attributes.contains("RECURSIVE"),
                attributes.contains("COMMON"),
                container);
    }

    private String programName() {
        if (!tokens.at(Token.Kind.WORD) && !tokens.at(Token.Kind.STRING)) {
            throw tokens.expected("the program's name");
        }
        return tokens.take().text().strip().toUpperCase(Locale.ROOT);
    }

    private void ending(Program.Heading heading) {
        if (!tokens.acceptAll("END", "PROGRAM")) {
            throw tokens.expected("END PROGRAM " + heading.name());
        }
        Position position = tokens.position();
        String name = programName();
        if (!name.equals(heading.name())) {
            tokens.report(Codes.SYNTAX, position, "END PROGRAM names " + name + ", but this is " + heading.name());
        }
        tokens.skip(".");
    }
}
