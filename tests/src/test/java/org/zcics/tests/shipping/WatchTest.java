package org.zcics.tests.shipping;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.cli.Zcics;

@Timeout(60)
class WatchTest {
    /** It ends once a program has been swapped in that says so; until then its transaction starts itself again. */
    private static final String SCRIPT = """
            show
            type "TICK"
            press enter
            await "ONE"
            await "TWO"
            """;

    private static final String PROGRAM = """
            TICK DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
                 EXEC CICS SEND TEXT FROM(WORD) ERASE
                 EXEC CICS DELAY FOR MILLISECS(20)
                 CLC  WORD,=C'TWO'
                 BE   DONE
                 EXEC CICS RETURN TRANSID('TICK') IMMEDIATE
            DONE EXEC CICS RETURN
                 COPY WORD
                 END
            """;

    private BufferedReader printed;

    private String readUpTo(String last) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(last) < 0) {
            String line = printed.readLine();
            assertThat(line).as(text.toString()).isNotNull();
            text.append(line).append('\n');
        }
        return text.toString();
    }

    @Test
    void followsSavesAndKeepsTheOldProgramsAfterAnError(@TempDir Path folder) throws IOException {
        Path sources = Files.createDirectory(folder.resolve("src"));
        Path library = Files.createDirectory(folder.resolve("lib"));
        Files.writeString(sources.resolve("TICK.asm"), PROGRAM);
        Files.writeString(sources.resolve("tick.csd"), "DEFINE TRANSACTION(TICK) PROGRAM(TICK)");
        Path word = Files.writeString(library.resolve("WORD.cpy"), "WORD DC C'ONE'");
        Path script = Files.writeString(folder.resolve("tick.script"), SCRIPT);
        PipedReader pipe = new PipedReader(1 << 16);
        printed = new BufferedReader(pipe);
        PrintWriter printer = new PrintWriter(new PipedWriter(pipe), true);
        String[] arguments = {
            "run", sources.toString(), "-I", library.toString(), "--watch", "--script", script.toString()
        };
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> {
            try (printer) {
                return Zcics.run(printer, printer, arguments);
            }
        });
        readUpTo("Type a transaction");

        Path added = Files.writeString(
                Files.createDirectory(sources.resolve("more")).resolve("P.asm"), "P CSECT\n BR 14\n END");
        readUpTo("swapped program P (new)");
        Files.writeString(sources.resolve("queue.csd"), "DEFINE TDQUEUE(LOGS) TYPE(INTRA)");
        readUpTo("needs a restart: TD queue LOGS (new)");
        Files.writeString(word, "WORD DC C'BAD'\n BOGUS 1");
        assertThat(readUpTo("keeps its old programs")).contains("WORD.cpy:2:2: error");
        Files.delete(added);
        Files.move(Files.writeString(library.resolve(".WORD.new"), "WORD DC C'TWO'"), word, ATOMIC_MOVE);
        assertThat(status.join()).isZero();
    }
}
