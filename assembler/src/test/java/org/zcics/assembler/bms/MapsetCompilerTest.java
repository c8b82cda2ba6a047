package org.zcics.assembler.bms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.text.CodePage;

class MapsetCompilerTest {
    private final Library library = new Library(List.of());
    private final Diagnostics diagnostics = new Diagnostics();

    @Test
    void fieldsGetTheirPlacesAttributesAndJustification() throws IOException {
        PhysicalMap map = compileResource("ORDERS.bms").mapset().map("ENTRY").orElseThrow();

        assertThat(map.fields())
                .extracting(
                        MapField::position,
                        MapField::length,
                        MapField::attribute,
                        MapField::rightJustified,
                        MapField::zeroFilled)
                .containsExactly(
                        tuple(0, 8, 0x30, false, false),
                        tuple(40, 8, 0x08, false, false),
                        tuple(80, 6, 0x11, true, true),
                        tuple(149, 5, 0x30, true, false),
                        tuple(155, 5, 0x30, true, false),
                        tuple(161, 5, 0x30, true, false),
                        tuple(200, 4, 0x04, false, false));
        assertThat(CodePage.DEFAULT.decode(map.fields().get(0).parts().get(0).initial()))
                .isEqualTo("It's R&D");
        assertThat(map.cursorField()).isEqualTo(1);
        assertThat(map.placement().origin(24, 80)).isEqualTo(2 * 80 + 20);
    }

    @Test
    void optionsPassFromMapsetToMapToField() throws IOException {
        List<PhysicalMap> maps = compileResource("ORDERS.bms").mapset().maps();

        assertThat(maps).extracting(PhysicalMap::controls).containsExactly(0x06, 0x01);
        assertThat(extended(maps.get(0).fields().get(0))).containsExactly(0xF4, 0, 0xF2, 0, 0, 0, 0);
        assertThat(extended(maps.get(0).fields().get(1))).containsExactly(0, 0, 0, 0x05, 0x09, 0, 0);
        assertThat(maps.get(1).placement().origin(24, 80)).isEqualTo(23 * 80 + 60);
    }

    @Test
    void cobolRecordsHaveIbmsLayout() throws IOException {
        assertThat(compileResource("ORDERS.bms").cobolCopyBook().lines())
                .containsExactlyElementsOf(resource("ORDERS.cpz").lines().toList());
    }

    @Test
    void assemblerLabelsAgreeWithThePhysicalMap() throws IOException {
        CompiledMapset orders = compileResource("ORDERS.bms");

        assertThat(orders.mapset().maps().get(0).fields())
                .extracting(MapField::entry)
                .containsExactly(MapField.UNNAMED, 12, 27, 40, 52, 64, 76);
        assertThat(offsets(
                        orders,
                        "ENTRYI ITEML ITEMF ITEMA ITEMC ITEMV ITEMI ITEMO LINED LINEN DDL MMO ENTRYE HELPO HINTH"))
                .containsExactly(0, 12, 14, 14, 15, 18, 19, 19, 40, 52, 76, 85, 87, 88, 104);
    }

    @Test
    void zcicsHasOneColourByteAndNamesAGroupsHeader() throws IOException {
        CompiledMapset stock = compileResource("STOCK.mlc");
        PhysicalMap map = stock.mapset().maps().get(0);

        assertThat(offsets(stock, "PARTL PARTI COSTA COSTC COSTO WHENL WHENF WHENI MII COUNTE NOTEO STOCKT"))
                .containsExactly(12, 16, 27, 28, 29, 34, 36, 38, 40, 42, 15, 42);
        assertThat(stock.assemblerCopyBook() + stock.cobolCopyBook()).doesNotContain("PARTA", "PARTC", "COSTL");
        assertThat(stock.cobolCopyBook()).contains("01  DONEI REDEFINES COUNTI.", "02  WHENI.", "03  WHENF PIC X.");
        assertThat(map.fields().get(0).parts().get(0).initial()).hasSize(9).containsOnly(0x6D);
        assertThat(map.fields().get(1).attribute()).as("ASKIP by default").isEqualTo(0x38);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M.mlc | EXTATT=YES       | ATTRB=BRT       | ZCICS
            M.bms | EXTATT=YES       | ATTRB=PROT      | IBM
            M.bms | MODE=OUT         | ATTRB=BRT       | IBM
            M.bms | STORAGE=AUTO     | COLOR=WHITE     | IBM
            M.bms | MODE=OUT         | ATTRB=PROT      | ZCICS
            M.bms | NOLABEL=A        | ATTRB=BRT       | ZCICS
            M.mlc | MODE=OUT         | HILIGHT=BLINK   | IBM
            M.mlc | MODE=OUT         | ATTRB=UNPROT    | IBM
            M.mlc | DSATTS=(COLOR)   | COLOR=RED       | ZCICS
            M.mlc | DSATTS=(HILIGHT) | COLOR=RED       | IBM
            """)
    void formsDecideTheDialect(String file, String map, String field, Dialect expected) {
        assertThat(compile(file, "M DFHMDI " + map + "\n DFHMDF " + field + "\n END"))
                .hasValueSatisfying(
                        compiled -> assertThat(compiled.mapset().dialect()).isEqualTo(expected));
    }

    @Test
    void macrosAndCopyBooksMayDefineFields() {
        library.add("HEADING", SourceFile.of("HEADING.cpy", " DFHMDF POS=(1,1),INITIAL='TOP'"));
        String source = """
                 MACRO
                 ROW &N
                ROW&N DFHMDF POS=(&N+1,1),LENGTH=4
                 MEND
                M DFHMDI
                 COPY HEADING
                 ROW 1
                 ROW 2
                 END
                """;

        assertThat(compile("M.bms", source).orElseThrow().mapset().maps().get(0).fields())
                .extracting(MapField::position)
                .containsExactly(0, 80, 160);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "faults.txt", delimiter = '|', quoteCharacter = '"')
    void eachFaultIsReportedWhereItStands(String source, String position, String code, String words) {
        String text = source.replace("*", "M DFHMDI SIZE=(10,20);").replace(';', '\n') + "\n END";
        Optional<CompiledMapset> compiled = compile("M.bms", text.replace("~", ""));

        assertThat(diagnostics.all()).singleElement().satisfies(found -> {
            assertThat(found.toString())
                    .startsWith("M.bms:" + position + ":")
                    .contains(words)
                    .endsWith("[" + code + "]");
            assertThat(compiled.isEmpty()).isEqualTo(found.isError());
        });
    }

    @Test
    void theStoredFormReadsBackAndRefusesDamage() throws IOException {
        Mapset mapset = compileResource("ORDERS.bms").mapset();
        byte[] stored = mapset.toBytes();

        assertThat(Mapset.parse("f", stored)).usingRecursiveComparison().isEqualTo(mapset);
        for (int length = 0; length < stored.length; length++) {
            byte[] cut = Arrays.copyOf(stored, length);
            assertThatThrownBy(() -> Mapset.parse("f", cut)).isInstanceOf(FileFormatException.class);
        }
        stored[5]++;
        assertThatThrownBy(() -> Mapset.parse("f", stored)).hasMessageContaining("newer zcics");
    }

    @Test
    void aMapsetIsToldFromAProgram() {
        assertThat(MapsetCompiler.isMapset(SourceFile.of("A.mlc", "m dfhmdi size=(1,1)")))
                .isTrue();
        assertThat(MapsetCompiler.isMapset(SourceFile.of("A.mlc", "* DFHMSD made it\nP CSECT\n BR 14 DFHMDI")))
                .isFalse();
    }

    @Test
    void bothLanguagesHaveTheSameConstants() throws IOException {
        assertThat(constants("DFHBMSCA.cpy"))
                .isEqualTo(constants("DFHBMSCA.cpz"))
                .containsAllEntriesOf(Map.of("DFHBMASB", "F8", "DFHBMEOF", "80", "DFHRED", "F2"));
    }

    private static Map<String, String> constants(String member) throws IOException {
        return Pattern.compile("(DFH\\w+) +(?:EQU|PIC X VALUE) +X'(..)'")
                .matcher(resource("../library/" + member))
                .results()
                .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
    }

    private static List<Integer> extended(MapField field) {
        return Arrays.stream(ExtendedAttribute.values())
                .map(attribute -> attribute.in(field.extended()))
                .toList();
    }

    /** Assembles the copy book, and gives the offset of each label. */
    private List<Integer> offsets(CompiledMapset compiled, String labels) {
        library.add("MAPS", SourceFile.of("MAPS", compiled.assemblerCopyBook()));
        String source =
                "AREA DSECT\n COPY MAPS\nP CSECT\n" + labels.replaceAll("(\\w+) ?", " DC A($1-AREA)\n") + " END";
        ByteBuffer image = ByteBuffer.wrap(new Assembler(library)
                .assemble(SourceFile.of("P.mlc", source), diagnostics)
                .module()
                .orElseThrow(() -> new AssertionError(diagnostics.render()))
                .image());
        List<Integer> offsets = new ArrayList<>();
        for (long left = labels.chars().filter(c -> c == ' ').count(); left >= 0; left--) {
            offsets.add(image.getInt());
        }
        return offsets;
    }

    private CompiledMapset compileResource(String name) throws IOException {
        Optional<CompiledMapset> compiled = compile(name, resource(name));
        assertThat(diagnostics.render()).isEmpty();
        return compiled.orElseThrow();
    }

    private Optional<CompiledMapset> compile(String name, String text) {
        return new MapsetCompiler(new Assembler(library), Dialect.ZCICS, CodePage.DEFAULT)
                .compile(SourceFile.of(name, text), diagnostics);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MapsetCompilerTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
