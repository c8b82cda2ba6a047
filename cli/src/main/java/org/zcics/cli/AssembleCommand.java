package org.zcics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.Assembly;
import org.zcics.assembler.cics.CicsTranslator;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.compiler.Compilation;
import org.zcics.compiler.SourceKind;
import org.zcics.compiler.SourceTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "assemble", description = "Assemble sources and link them into one load module.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class AssembleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "An assembler source; the first comes first.")
    private List<Path> files;

    @Option(names = "-o", required = true, paramLabel = "FILE.390", description = "The load module to write.")
    private Path output;

    @Option(names = "--listing", paramLabel = "FILE", description = "Write a listing, even if there are errors.")
    private @Nullable Path listing;

    @Mixin
    private ApplicationOptions options;

    @Override
    public Integer call() throws IOException {
        refuseToOverwriteSources();
        Charset ebcdic = Charset.forName(options.codePage().name());
        List<SourceFile> sources = new ArrayList<>();
        Set<Path> folders = new LinkedHashSet<>();
        for (Path file : files) {
            if (Files.isDirectory(file)
                    || SourceKind.of(file) == SourceKind.LOAD_MODULE
                    || SourceKind.of(file) == SourceKind.COBOL) {
                throw new InputException(
                        file + ": not an assembler source; 'zcicsc compile' takes COBOL, folders and load modules");
            }
            sources.add(SourceFile.read(file, ebcdic));
            folders.add(SourceTree.folderOf(file));
        }
        Compilation.requireFolders(options.includes());
        folders.addAll(options.includes());
        Assembler assembler = new Assembler(new Library(List.copyOf(folders), ebcdic)).withCodePage(options.codePage());
        Diagnostics diagnostics = new Diagnostics();
        Assembly assembly = (listing == null ? assembler : assembler.withListing())
                .assemble(sources, new CicsTranslator(options.dialect()), diagnostics);
        command.commandLine().getErr().print(diagnostics.render());
        if (listing != null) {
            write(listing, assembly.listing().getBytes(UTF_8));
        }
        long errors = diagnostics.all().stream().filter(Diagnostic::isError).count();
        write(
                output,
                assembly.module()
                        .orElseThrow(() -> new InputException(errors == 1 ? "1 error" : errors + " errors"))
                        .toBytes());
        return Launcher.GOOD;
    }

    private void refuseToOverwriteSources() {
        if (SourceKind.of(output) != SourceKind.LOAD_MODULE) {
            throw new ParameterException(command.commandLine(), "-o must name a file that ends in .390, not " + output);
        }
        if (listing != null && (SourceKind.of(listing) != SourceKind.OTHER || files.contains(listing))) {
            throw new ParameterException(
                    command.commandLine(), "--listing must not name a source or a module, as " + listing + " does");
        }
    }

    private static void write(Path file, byte[] content) {
        try {
            Path folder = SourceTree.folderOf(file.toAbsolutePath());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, content);
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + Launcher.describe(e), e);
        }
    }
}
