package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.text.CodePage;

/** Numbers, tables and patterns that the translator takes from the image. */
final class ConstantsTest {
    /** R9 gets the origin in a way that the translator cannot follow. */
    private static final String START = "T CSECT\nT AMODE 31\n LR 12,15\n USING T,12\n XR 9,9\n OR 9,12\n";

    private static Program program(String statements) {
        return Engine.TRANSLATOR.prepare(
                RandomFlow.assemble(START + statements + " END\n"), Set.of(new Variant(AddressingMode.BITS_31, false)));
    }

    private static Cpu run(Program program) {
        AddressSpace space = new AddressSpace(1 << 20, new SharedStorage(0));
        Cpu cpu = new Cpu(space, new Stopper());
        cpu.setWord(15, space.load(program).address());
        cpu.setInstructionAddress(cpu.word(15));
        Dispatcher.run(cpu);
        return cpu;
    }

    private static long interpreted(Cpu cpu) {
        return cpu.statistics().total() - cpu.statistics().translated();
    }

    @Test
    void aConstantThatChangesIsFetchedAndStaysTranslated() {
        Program program = program("""
                 LA 2,100
                LOOP A 3,STEP
                 ST 2,STEP-T(,9)
                 JCT 2,LOOP
                 SVC 3
                STEP DC F'7'
                """);

        Cpu first = run(program);
        Cpu second = run(program);

        assertThat(first.word(3)).isEqualTo(7 + 5050 - 1).isEqualTo(second.word(3));
        assertThat(interpreted(first))
                .as("up to the end of the block that first stored")
                .isBetween(1L, 2L);
        assertThat(interpreted(second)).as("once a task has shown it to change").isZero();
    }

    @Test
    void aSubroutineInAnotherSegmentSeesTheChange() {
        Cpu cpu = run(program(" JAS 14,SUB\n MVI STEP+3-T(9),2\n J CALL\nCALL JAS 14,SUB\n SVC 3\n"
                + " LR 0,0\n".repeat(130) + "SUB A 3,STEP\n BR 14\nSTEP DC F'7'\n"));
        assertThat(cpu.word(3)).isEqualTo(9);
    }

    @Test
    void aTableThatGainsAStopFindsIt() {
        Cpu cpu = run(program("""
                 TRT TEXT,STOPS
                 LR 3,2
                 MVI STOPS+C'B'-T(9),8
                 J AGAIN
                AGAIN TRT TEXT,STOPS
                 SVC 3
                TEXT DC C'ABCDEFGHIJ,K'
                STOPS DC 107X'00',X'04',148X'00'
                """));
        assertThat(cpu.word(3)).isEqualTo(4);
        assertThat(cpu.word(2)).isEqualTo(8);
    }

    /** The results follow from the architecture's rules for EDIT AND MARK. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4020206B2020214B202040C3D9 | 0257426C | '  2,574.26   ' | 2 | 2
            4020206B2020214B202040C3D9 | 0000026D | '       .26 CR' | 1 | 0
            5C20206B2020204B202060     | 0000000D | '***********' | 0 | 0
            """)
    void aForeseenPatternIsEdited(String pattern, String number, String edited, int code, int marked) {
        int length = pattern.length() / 2;
        Cpu cpu = run(program("""
                 LA 4,LINE
                 LR 1,4
                 MVC LINE,=X'%s'
                 EDMK LINE,NUMBER
                 SVC 3
                LINE DS CL%d
                NUMBER DC X'%s'
                """.formatted(pattern, length, number)));

        assertThat(CodePage.DEFAULT.printable(cpu.storage().read(cpu.word(4), length)))
                .isEqualTo(edited);
        assertThat(cpu.conditionCode()).isEqualTo(code);
        assertThat(cpu.word(1) - cpu.word(4)).isEqualTo(marked);
    }

    /** Each leaves a word at A that is worked out beside it. */
    static Stream<Arguments> largestInstructions() {
        String divisions = IntStream.range(0, 40)
                .mapToObj(field -> " DP F+" + 15 * field + "(15),=PL7'7'\n")
                .collect(Collectors.joining());
        return Stream.of(
                // 1,000 / 7 is 142.
                Arguments.of(divisions + " ZAP A(4),F+39*15(8)\n", 0x142C),
                // 2 to the 20th is 1,048,576.
                Arguments.of(" ZAP F,=P'1'\n" + " AP F,F\n MP F,=PL7'1'\n".repeat(20) + " ZAP A(4),F\n", 0x1048576C),
                // The first EDMK leaves ".01 " at the end. The others meet no significant digit, and blank it all.
                Arguments.of(
                        (" MVC A(23),B\n" + " EDMK A(23),C\n".repeat(8)).repeat(20) + " MVC A(4),A+19\n", 0x40404040));
    }

    @ParameterizedTest
    @MethodSource("largestInstructions")
    void aLongRunOfTheLargestInstructionsIsTranslated(String statements, int expected) {
        Cpu cpu = run(program(statements + " L 3,A\n SVC 3\nA DS CL23\nF DC 40PL15'1000'\n"
                + "B DC X'40206B20206B20206B20206B202020206B20214B202060'\nC DC PL8'1'\n"));
        assertThat(cpu.word(3)).isEqualTo(expected);
        assertThat(interpreted(cpu)).isZero();
    }
}
