package org.zcics.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.compiler.Compilation;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.Applications;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that compiles, and the way from its paths to an application. */
final class ApplicationOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec command;

    @Option(names = "-I", paramLabel = "DIR", description = "Look there too for macros, copy books and routines.")
    private List<Path> includes = new ArrayList<>();

    @Option(
            names = "--dialect",
            paramLabel = "zcics|ibm",
            description = "The dialect of a source that does not show its own (default: zcics).")
    private @Nullable Dialect dialect;

    @Option(
            names = "--codepage",
            paramLabel = "NAME",
            converter = CodePageName.class,
            description = "The EBCDIC code page of programs and data (default: IBM-1047).")
    private @Nullable CodePage codePage;

    /** Opens the jars and compiles the sources; with {@code interpret}, without translating them. */
    Application open(List<Path> paths, boolean interpret) throws IOException {
        return open(paths, interpret, command.commandLine().getErr());
    }

    Application open(List<Path> paths, boolean interpret, PrintWriter messages) throws IOException {
        if ((!includes.isEmpty() || dialect != null || codePage != null)
                && paths.stream().allMatch(Application::isJar)) {
            throw new ParameterException(
                    command.commandLine(), "-I, --dialect and --codepage are for sources; a jar is compiled already");
        }
        Application application = Applications.open(paths, sources -> {
            if (command.root().userObject() instanceof Standalone) {
                throw new ParameterException(
                        command.commandLine(), sources.get(0) + " is not a jar, and this jar holds no compiler");
            }
            return Compilation.of(sources, includes, dialect(), codePage(), !interpret, messages);
        });
        if (!interpret && application.hasUnusableClasses()) {
            messages.println("warning: another version of zcics compiled this application, so it will be interpreted;"
                    + " compile its sources again for full speed");
            messages.flush();
        }
        return application;
    }

    List<Path> includes() {
        return includes;
    }

    Dialect dialect() {
        return Objects.requireNonNullElse(dialect, Dialect.ZCICS);
    }

    CodePage codePage() {
        return Objects.requireNonNullElse(codePage, CodePage.DEFAULT);
    }

    static final class CodePageName implements ITypeConverter<CodePage> {
        @Override
        public CodePage convert(String name) {
            try {
                return CodePage.named(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
