package org.zcics.assembler.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.resource.DataSetDefinition.AccessPath;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.FileDefinition;
import org.zcics.runtime.resource.FileDefinition.Service;
import org.zcics.runtime.resource.FileDefinition.Status;
import org.zcics.runtime.resource.ProgramDefinition;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TdQueueDefinition;
import org.zcics.runtime.resource.TdQueueDefinition.Extrapartition;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.runtime.resource.TransactionDefinition;
import org.zcics.runtime.resource.TsModel;
import org.zcics.runtime.text.CodePage;

class ResourceCompilerTest {
    private static final String CLUSTER = " DEFINE CLUSTER (NAME(A) KEYS(2 0) RECORDSIZE(4 4))\n";

    private final Diagnostics diagnostics = new Diagnostics();

    @TempDir
    Path folder;

    private Resources compile(String... namesAndTexts) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        for (int at = 0; at < namesAndTexts.length; at += 2) {
            SourceFile file =
                    SourceFile.read(Files.writeString(folder.resolve(namesAndTexts[at]), namesAndTexts[at + 1]));
            if (ResourceCompiler.accepts(file)) {
                files.add(file);
            }
        }
        return ResourceCompiler.compile(files, new Library(List.of(folder)), CodePage.DEFAULT, diagnostics);
    }

    private String fixture(String name) throws IOException {
        try (InputStream text = getClass().getResourceAsStream("/resource/" + name)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void readsACsdAndAJobsIdcamsStatements() throws IOException {
        Resources resources = compile(
                "shop.csd", fixture("shop.csd"), "shop.ams", fixture("shop.ams"), "items.TXT", "B2 bolt\nA1 nut\n");

        assertThat(diagnostics.render()).isEmpty();
        assertThat(resources.transactions().values())
                .containsExactly(
                        new TransactionDefinition("MENU", "SHOPMENU", 16, true),
                        new TransactionDefinition("OLD", "SHOPOLD", 0, false));
        assertThat(resources.programs().values()).containsExactly(new ProgramDefinition("SHOPMENU", true, false));
        assertThat(resources.files().values())
                .containsExactly(
                        new FileDefinition(
                                "BYNAME",
                                "SHOP.ITEMS.PATH",
                                Set.of(Service.BROWSE),
                                Status.DISABLED,
                                false,
                                false,
                                false),
                        new FileDefinition(
                                "ITEMS",
                                "SHOP.ITEMS",
                                Set.of(Service.READ, Service.UPDATE),
                                Status.ENABLED,
                                true,
                                true,
                                true));
        assertThat(resources.dataSets().values())
                .containsExactly(
                        new Cluster("SHOP.ITEMS", Organization.KSDS, new KeyField(2, 0), 10, true),
                        new AlternateIndex("SHOP.ITEMS.AIX", "SHOP.ITEMS", new KeyField(4, 3), false),
                        new AccessPath("SHOP.ITEMS.PATH", "SHOP.ITEMS.AIX"),
                        new Cluster("SHOP.LOG", Organization.ESDS, KeyField.NONE, 200, false));
        assertThat(resources.tsModels().values()).containsExactly(new TsModel("BASKETS", "BK+x", true));
        assertThat(resources.tdQueues().values())
                .containsExactly(
                        new Extrapartition("JOBS", "READER", false, 80, true, true),
                        new Intrapartition("PICK", TdQueueDefinition.Recovery.LOGICAL, 5, "PICK", ""));
        List<String> records = new ArrayList<>();
        resources
                .firstData()
                .get("SHOP.ITEMS")
                .forEach((number, record) -> records.add(CodePage.DEFAULT.decode(record)));
        assertThat(records).containsExactly("B2 bolt   ", "A1 nut    ");
    }

    @Test
    void readsTablesWhichACsdMayAlter() throws IOException {
        Files.writeString(folder.resolve("DFHPCTUS.cpy"), " DFHPCT TYPE=ENTRY,TRANSID=USER,PROGRAM=MINE");
        Resources resources =
                compile("more.csd", "ALTER FILE(MIRROR) DSNAME(PARTS)", "TABLES.mlc", fixture("TABLES.mlc"));

        assertThat(diagnostics.render()).isEmpty();
        assertThat(resources.transactions()).containsOnlyKeys("PART", "USER");
        assertThat(resources.files().values())
                .containsExactly(
                        new FileDefinition(
                                "MIRROR", "PARTS", Set.of(Service.ADD), Status.UNENABLED, false, false, true),
                        new FileDefinition(
                                "PARTS",
                                "PARTS",
                                Set.of(Service.READ, Service.BROWSE),
                                Status.ENABLED,
                                true,
                                true,
                                true));
        assertThat(resources.dataSets().values())
                .containsExactly(
                        new AccessPath("BYKIND", "KINDS"),
                        new AlternateIndex("KINDS", "PARTS", new KeyField(3, 5), true),
                        new Cluster("PARTS", Organization.KSDS, new KeyField(5, 0), 40, true),
                        new Cluster("SLOTS", Organization.RRDS, KeyField.NONE, 50, false));
    }

    @Test
    void aProgramIsNoTable() {
        assertThat(ResourceCompiler.accepts(
                        SourceFile.of("P.mlc", "P CSECT\n EXEC CICS DEFINE COUNTER('C')\n DEFINE X\n")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.csd | DEFINE TRANSACTION(T) PROGRAM(P                  | 1:23: error: the value of PROGRAM lacks its )
            a.csd | DEFNE TRANSACTION(T)                             | did you mean DEFINE?
            a.csd | DEFINE                                           | DEFINE needs a resource
            a.csd | DEFINE TRANSACTION(T)                            | TRANSACTION(T) needs PROGRAM
            a.csd | DEFINE TRANSACTION(TOOLONG) PROGRAM(P)           | TRANSACTION takes 1 to 4 characters
            a.csd | DEFINE TRANSACTION(T) PROGRAM(P) TWASIZE(99999)  | 1:34: error: TWASIZE takes a number from 0 to 32767
            a.csd | DEFINE TRANSACTION(T) PROGRAM(P) REMOTESYSTEM(X) | warning: REMOTESYSTEM is not supported
            a.csd | DEFINE PROGRAM(P) STATUS(MAYBE)                  | STATUS takes ENABLED or DISABLED, not 'MAYBE'
            a.csd | DEFINE PROGRAM(P) DEFINE PROGRAM(P)              | warning: PROGRAM(P) replaces the definition at
            a.csd | DEFINE LIBRARY(L)                                | warning: zcics has no LIBRARY resources
            a.csd | DEFINE FILE(F)                                   | warning: the file F will not open
            a.csd | ALTER FILE(F) ADD(YES)                           | FILE(F) is not defined
            a.csd | DEFINE TDQUEUE(Q) TYPE(EXTRA) DSNAME(../X)       | DSNAME takes a data set name
            a.ams | DEFINE CLUSTER (NAME(A) KEYS(8 4) RECSZ(10 10))  | KEYS(8 4) ends at byte 12, past the 10 bytes
            a.ams | DEFINE CLUSTER (NAME(A) KEYS(256 0))             | KEYS takes a length from 1 to 255
            a.ams | DEFINE CLUSTER (NAME(A) NIXD RECSZ(9 5))         | RECORDSIZE takes an average size and then a maximum
            a.ams | DEFINE CLUSTER (NAME(A) LINEAR)                  | cannot use a linear data set
            a.ams | DEFINE CLUSTER (NAME(A) KEYZ(1 0))               | did you mean KEYS?
            a.ams | DEFINE AIX (NAME(X) RELATE(A))                   | no cluster A is defined
            a.ams | DEFINE PATH (NAME(P) PATHENTRY(X))               | no alternate index or cluster X is defined
            a.ams | REPRO INFILE(X) OUTDATASET(A)                    | error: nothing is loaded: no cluster A is defined
            a.ams | KEYS(4 0)                                        | end the line before with -
            a.ams | /* open                                          | this comment lacks its */
            a.mlc | " DFHPCT TYPE=ENTRY,TRANSID=T"                   | DFHPCT needs PROGRAM
            a.mlc | " DFHFCT TYPE=FILE,FILE=F,RECFORM=UNBLOCKED"     | RECFORM takes BLOCKED, FIXED, VARIABLE
            a.mlc | " DFHFCT TYPE=FILE,FILE=F,FILSTAT=(OPENED,CLOSED)" | do not contradict each other
            """)
    void namesTheCause(String file, String text, String message) throws IOException {
        compile(file, text);

        assertThat(diagnostics.render()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X.txt | aa/bb/aa | X.txt:3: an earlier record has the key 'aa'
            X.txt | aa/bbbbb | X.txt:2: the record has 5 bytes, and A takes at most 4
            X.txt | a€       | X.txt:1: column 2 holds U+20AC
            X.dat | aaaabb   | X.dat: record 2: the file ends after 2 of 4 bytes
            Y.txt | aa       | neither X.txt nor X.dat lies beside this file
            """)
    void checksFirstData(String file, String lines, String message) throws IOException {
        compile(file, lines.replace('/', '\n'), "a.ams", CLUSTER + " REPRO INFILE(X) OUTDATASET(A)");

        assertThat(diagnostics.hasErrors()).isTrue();
        assertThat(diagnostics.render()).contains(message);
    }

    @Test
    void theManualListsEveryAttributeThatHasNoEffect() throws IOException {
        List<String> words =
                List.of(StringUtils.split(Files.readString(Path.of("../docs/resources.md")), " ,.;`|()\n"));

        Stream.of(ResourceType.values()).forEach(type -> assertThat(words).containsAll(type.withoutEffect()));
    }
}
