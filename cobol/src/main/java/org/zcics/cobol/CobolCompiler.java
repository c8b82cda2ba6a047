package org.zcics.cobol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.Assembly;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;
import org.zcics.cobol.cics.CicsProgram;
import org.zcics.cobol.cics.CommandReader;
import org.zcics.cobol.function.FunctionCalls;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.parse.Extension;
import org.zcics.cobol.parse.Syntax;
import org.zcics.cobol.source.CobolSource;
import org.zcics.cobol.source.Preprocessor;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;
import org.zcics.runtime.text.CodePage;

/**
 * Compiles COBOL sources to load modules. Safe for several threads.
 *
 * @param assembler its library has the copy books
 * @param dialect of a source that does not show its own
 * @param ibmMapsets the mapsets whose symbolic maps show that a source is in IBM's dialect
 */
public record CobolCompiler(Assembler assembler, CodePage codePage, Dialect dialect, Set<String> ibmMapsets) {
    /** A source without errors, compiled. {@code called} are the programs that it names in CALL statements. */
    public record Compiled(LoadModule module, SourceMap sourceMap, Dialect dialect, Set<String> called) {}

    private record CicsAndFunctions(CicsProgram program, FunctionCalls functions) implements Extension {
        @Override
        public Statement command(Syntax syntax) {
            return new CommandReader(program, syntax).read();
        }

        @Override
        public Operand function(Token name, List<Operand> arguments, Syntax syntax) {
            return functions.function(name, arguments, syntax);
        }

        @Override
        public boolean isZcobol() {
            return program.isCics() && program.dialect() == Dialect.ZCICS;
        }

        @Override
        public Operand clock(Token source, boolean longYear) {
            return FunctionCalls.accepted(source, longYear);
        }
    }

    public Optional<Compiled> compile(SourceFile file, Diagnostics diagnostics) {
        Diagnostics own = new Diagnostics();
        CobolSource text = new Preprocessor(assembler.library(), own).read(file);
        CicsProgram program = CicsProgram.prepare(text, dialect, ibmMapsets, own);
        Extension extension = new CicsAndFunctions(program, new FunctionCalls(assembler.clock()));
        CobolSource source = program.source();
        Optional<Assembly> assembly = Stages.compile(
                        source.tokens(), source.options(), codePage, program.isCics(), extension, own)
                .map(statements ->
                        assembler.assembleGenerated(file, statements, () -> org.zcics.assembler.Extension.NONE, own));
        own.sortByPosition();
        diagnostics.addAll(own);
        return assembly.flatMap(made -> made.module()
                .map(module -> new Compiled(module, made.sourceMap(), program.dialect(), called(source.tokens()))));
    }

    private static Set<String> called(List<Token> tokens) {
        Set<String> names = new TreeSet<>();
        Set<String> own = new TreeSet<>();
        for (int index = 1; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            String name = token.text().strip().toUpperCase(Locale.ROOT);
            if (tokens.get(index - 1).is("CALL") && token.kind() == Token.Kind.STRING) {
                names.add(name);
            } else if (index > 1 && tokens.get(index - 2).is("PROGRAM-ID")) {
                own.add(name);
            }
        }
        names.removeAll(own);
        return names;
    }
}
