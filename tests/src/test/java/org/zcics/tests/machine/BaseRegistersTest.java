package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Variant;

/** Base registers that do not hold what the translator foresaw, or what it tests for on the way into a segment. */
final class BaseRegistersTest {
    /** R3 seems to point at DATA, but is loaded with R9 plus the origin. */
    private static final String MISLEADING = " LA 3,DATA\n AR 9,12\n ST 9,POINTER\n L 3,POINTER\n";

    private static final String DATA = "POINTER DS F\nDATA DC 4F'0'\n";

    /** Unless R2 is zero, adds up the 8 words at R3 and stores each sum so far. It has a segment of its own. */
    private static final String SUMS = " JAS 14,SUMS\n SVC 3\n" + " LR 0,0\n".repeat(130) + "SUMS LTR 2,2\n BZR 14\n"
            + "&AT SETA 0\n.NEXT A 4,&AT.(,3)\n ST 4,&AT.(,3)\n&AT SETA &AT+4\n AIF (&AT LT 32).NEXT\n BR 14\n";

    private final SharedStorage shared = new SharedStorage(1024);
    private final AddressSpace space = new AddressSpace(1 << 20, shared);
    private final Cpu cpu = new Cpu(space, new Stopper());

    private void load(String statements) {
        String source = "T CSECT\nT AMODE 31\n LR 12,15\n USING T,12\n" + statements + " END\n";
        Set<Variant> variants = Set.of(new Variant(AddressingMode.BITS_31, false));
        int origin = space.load(Engine.TRANSLATOR.prepare(RandomFlow.assemble(source), variants))
                .address();
        cpu.setWord(15, origin);
        cpu.setInstructionAddress(origin);
    }

    private void fillWithOnes(int address, int words) {
        for (int word = 0; word < words; word++) {
            space.storage().storeWord(address + 4 * word, 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" MVI 3(3),7\n", " MVI 2(3),0\n MVI 3(3),7\n", " MVC 2(2,3),=H'7'\n"})
    void aStoreThatWasForeseenInDataChangesCode(String store) {
        load(" LHI 9,CODE-T\n" + MISLEADING + store + "CODE LHI 4,1\n SVC 3\n" + DATA);

        Dispatcher.run(cpu);

        assertThat(cpu.word(4)).isEqualTo(7);
    }

    @Test
    void aStoreThatWasForeseenInDataChangesAConstant() {
        load(" LHI 9,STEP-T\n" + MISLEADING + " MVI 3(3),7\n L 4,STEP\n SVC 3\nSTEP DC F'1'\n" + DATA);

        Dispatcher.run(cpu);

        assertThat(cpu.word(4)).isEqualTo(7);
    }

    /** The base register is as foreseen, and only a weak guess, so the translator does not take the store for a patch. */
    @ParameterizedTest
    @ValueSource(strings = {" MVC 6(6,3),NEW\n", " MVI 0(3),0\n MVI 1(3),0\n MVI 11(3),7\n"})
    void storesThatRunOnFromDataChangeTheCodeAfterIt(String stores) {
        load(" LHI 9,DATA-T\n" + MISLEADING + stores + " J CODE\nPOINTER DS F\nDATA DC 2F'0'\n"
                + "CODE LHI 4,1\n SVC 3\nNEW DC X'0000A7480007'\n");

        Dispatcher.run(cpu);

        assertThat(cpu.word(4)).isEqualTo(7);
    }

    @Test
    void aStoreThatWasForeseenInDataCannotChangeLowStorage() {
        load(" LCR 9,12\n" + MISLEADING + " MVI 3(3),7\n SVC 3\n" + DATA);

        assertFails(Interruption.PROTECTION);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, Integer.MAX_VALUE - 8, SharedStorage.START})
    void aBaseRegisterThatIsNotUsedMayHoldAnything(int junk) {
        load(SUMS);
        cpu.setWord(3, junk);

        Dispatcher.run(cpu);

        assertThat(cpu.statistics().translated()).isEqualTo(4 + 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void theInstructionsBeforeOneThatRunsOffTheEndHaveTheirEffect(int words) {
        load(SUMS);
        int address = space.storage().bytes().length - 4 * words;
        fillWithOnes(address, words);
        cpu.setWord(2, 1);
        cpu.setWord(3, address);

        assertFails(Interruption.ADDRESSING);

        assertThat(cpu.word(4)).isEqualTo(words);
        assertThat(space.storage().loadWord(address + 4 * (words - 1))).isEqualTo(words);
    }

    @Test
    void aBaseRegisterMayPointAtSharedStorage() {
        load(SUMS);
        int address = shared.allocate(32);
        fillWithOnes(address, 8);
        cpu.setWord(2, 1);
        cpu.setWord(3, address);

        Dispatcher.run(cpu);

        assertThat(space.storage().loadWord(address + 28)).isEqualTo(8);
    }

    private void assertFails(Interruption expected) {
        assertThatThrownBy(() -> Dispatcher.run(cpu))
                .isInstanceOfSatisfying(
                        ProgramCheck.class,
                        check -> assertThat(check.interruption()).isEqualTo(expected));
    }
}
