package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.cli.Zcics;
import org.zcics.services.store.Store;
import org.zcics.tests.fixture.Sources;

/** {@code zcics file}, on both stores. */
class FileCommandTest {
    private static final Path SOURCES = Sources.resource("data/application");

    @TempDir
    Path folder;

    private Path application;
    private List<String> store;
    private String errors;

    /** The definitions alone, which a test may change. */
    private void use(StoreKind kind) throws IOException {
        application = Files.createDirectory(folder.resolve("application"));
        for (String name : List.of("data.ams", "data.csd", "PEOPLE.txt", "JOURNAL.txt", "SLOTS.txt")) {
            Files.copy(SOURCES.resolve(name), application.resolve(name));
        }
        store = kind.options(folder.resolve("data"));
    }

    private void redefine(String old, String replacement) throws IOException {
        Path file = application.resolve("data.ams");
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    private String file(int status, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all = Stream.of(Stream.of("file"), Stream.of(arguments).map(String::valueOf), store.stream())
                .flatMap(part -> part)
                .toArray(String[]::new);
        int actual = Zcics.run(new PrintWriter(out), new PrintWriter(err), all);
        errors = err.toString();
        assertThat(actual).as(errors).isEqualTo(status);
        return out.toString();
    }

    private Path lines(String... lines) throws IOException {
        return Files.write(folder.resolve("in.txt"), List.of(lines));
    }

    private List<String> dump(String name) {
        return file(0, "dump", application, name).lines().toList();
    }

    @ParameterizedTest
    @EnumSource
    void loadsAddOrReplaceAndABadRecordChangesNothing(StoreKind kind) throws IOException {
        use(kind);
        assertThat(file(0, "list", application))
                .containsPattern("T.PEOPLE +KSDS of 20 bytes with KEYS\\(4 0\\) +5  BYNAME BYTOWN");
        assertThat(file(0, "load", application, "people", lines("0005Zoe   Riga")))
                .contains("Loaded 1 record into");
        List<String> before = dump("T.PEOPLE");
        assertThat(before).hasSize(6).startsWith("0005Zoe   Riga", "0010Ann   Oslo");

        file(1, "load", application, "PEOPLE", lines("0006Yan", "0010Xi"));
        assertThat(errors).contains("in.txt:2: another record has the key '0010'");
        file(1, "load", application, "PEOPLE", lines("0006Yan", "0007Xi", "0008Yan"), "--replace");
        assertThat(errors).contains("in.txt:3: another record has the key 'Yan   ' of the unique index T.NAMES");
        file(1, "load", application, "PEOPLE", lines("0006Yan", "0".repeat(21)), "--replace");
        assertThat(errors).contains("in.txt:2: the record has 21 bytes");
        file(1, "load", application, "NOBODY", lines());
        assertThat(errors).contains("there is no data set NOBODY");
        assertThat(dump("PEOPLE")).isEqualTo(before);

        file(0, "load", application, "PEOPLE", lines("0006Ann"), "--replace");
        assertThat(dump("PEOPLE")).containsExactly("0006Ann");
        file(0, "load", application, "JOURNAL", lines("four"));
        assertThat(dump("JOURNAL")).containsExactly("one", "three", "seventeen", "four");
    }

    @Test
    void aRawDumpLoadsAgainWithItsSlots() throws IOException {
        use(StoreKind.SQLITE);
        Path raw = folder.resolve("slots.dat");
        file(0, "dump", application, "VSLOTS", raw);
        file(0, "load", application, "VSLOTS", lines("other"), "--replace");
        file(0, "load", application, "VSLOTS", raw, "--replace");

        assertThat(dump("VSLOTS")).containsExactly("first", "", "third", "fourth");
    }

    @Test
    void aLongLoadShowsItsProgress() throws IOException {
        use(StoreKind.SQLITE);
        file(0, "load", application, "FIXLOG", lines("x\n".repeat(100_000).strip()));

        assertThat(errors).contains("100000 records so far");
    }

    @ParameterizedTest
    @EnumSource
    void aNewIndexIsBuiltAndANewLayoutNeedsAReload(StoreKind kind) throws IOException {
        use(kind);
        file(0, "load", application, "PEOPLE", lines());
        redefine("NONUNIQUEKEY", "UNIQUEKEY");
        redefine(" REPRO INFILE(PEOPLE) OUTDATASET(T.PEOPLE)", "");
        file(1, "load", application, "PEOPLE", lines());
        assertThat(errors).contains("two records of T.PEOPLE have the key 'Oslo  ' of the unique index T.TOWNS");

        redefine("KEYS(6 10)", "KEYS(2 4)");
        file(1, "load", application, "PEOPLE", lines("0001Bo"));
        assertThat(errors).contains("in.txt:1: another record has the key 'Bo' of the unique index T.TOWNS");

        redefine("KEYS(4 0) RECORDSIZE(20 20)", "KEYS(3 0) RECORDSIZE(20 20)");
        file(1, "load", application, "PEOPLE", lines());
        assertThat(errors).contains("is now defined as KSDS of 20 bytes with KEYS(3 0)");
        assertThat(dump("PEOPLE")).hasSize(5);
        file(0, "load", application, "PEOPLE", lines("001"), "--replace");
    }

    @ParameterizedTest
    @EnumSource
    void aBackupIsRestoredToEitherKindOfStore(StoreKind kind) throws IOException {
        use(StoreKind.SQLITE);
        Path backup = folder.resolve("backup");
        file(1, "backup", backup);
        file(0, "load", application, "NOTES", lines("kept"));
        try (Store inUse = Store.sqlite(folder.resolve("data"))) {
            assertThat(inUse.isUnused()).isFalse();
            file(0, "backup", backup);
        }
        file(1, "backup", backup);
        assertThat(errors).contains("holds data already");

        store = kind.options(folder.resolve("restored"));
        file(0, "restore", backup);
        assertThat(dump("NOTES")).containsExactly("kept");
    }
}
