package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.zcics.jit.Translator;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** What the translator's output must be like for HotSpot to compile it, and for a jar to be reproducible. */
final class TranslatorShapeTest {
    private static final int RETURN = 0x0A03;

    /** One loop around 3,000 of the instructions that take most bytecode. It ends at an SVC. */
    private static LoadModule longProgram() {
        ByteBuffer image = ByteBuffer.allocate(20_000);
        image.putInt(0xA7280003); // LHI 2,3
        for (int count = 0; count < 1000; count++) {
            image.putInt(0x90ECD000); // STM 14,12,0(13)
            image.put(HexFormat.of().parseHex("D21ED0801000")); // MVC 128(31,13),0(1)
            image.putInt(0xA73A0001); // AHI 3,1
        }
        image.putInt(0xA7260000 | ((4 - image.position()) / 2 & 0xFFFF)); // BRCT 2,to the first STM
        image.putShort((short) RETURN);
        return new LoadModule(image.array(), 0, true, true, List.of());
    }

    @Test
    void aLongLoopRunsTranslatedInMethodsThatHotSpotCompiles() {
        Map<String, byte[]> files = Translator.translate("LONG", longProgram(), SourceMap.NONE);
        AddressSpace space = new AddressSpace(1 << 20, new SharedStorage(0));
        Cpu cpu = new Cpu(space, new Stopper());
        Program program = new Program("LONG", longProgram(), SourceMap.NONE, Translation.load("LONG", files::get));
        cpu.setInstructionAddress(space.load(program).entryAddress());
        cpu.setWord(13, space.allocate(256));

        Dispatcher.run(cpu);

        assertThat(cpu.word(3)).isEqualTo(3000);
        assertThat(cpu.statistics().translated()).isEqualTo(cpu.statistics().total());
        assertThat(files.keySet().stream().filter(name -> name.endsWith(".class")))
                .hasSizeGreaterThan(30)
                .allSatisfy(name -> assertThat(longestMethod(files.get(name))).isBetween(1, 8000));
    }

    @Test
    void translatingTwiceGivesTheSameBytes() {
        LoadModule module = RandomProgram.generate(1);

        assertThat(Translator.translate("A", module, SourceMap.NONE))
                .usingRecursiveComparison()
                .isEqualTo(Translator.translate("A", module, SourceMap.NONE));
    }

    @Test
    void aClassCarriesItsProgramsNameAndSourceLines() {
        LoadModule module = new LoadModule(HexFormat.of().parseHex("1A120A03"), 0, true, true, List.of());
        SourceMap lines = new SourceMap(List.of(
                new SourceMap.Line(0, 2, "PAY.mlc", 17, "AR 1,2"), new SourceMap.Line(2, 2, "PAY.mlc", 19, "SVC 3")));
        List<Object> seen = new ArrayList<>();

        byte[] bytes = Translator.translate("PAY", module, lines).get("org/zcics/translated/PAY$0$2.class");
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public void visitSource(String source, String debug) {
                                seen.add(source);
                            }

                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                return new MethodVisitor(Opcodes.ASM9) {
                                    @Override
                                    public void visitLineNumber(int line, Label start) {
                                        seen.add(line);
                                    }
                                };
                            }
                        },
                        0);

        assertThat(seen).containsExactly("PAY.mlc", 17, 19);
    }

    private static int longestMethod(byte[] bytes) {
        List<CodeSizeEvaluator> methods = new ArrayList<>();
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] thrown) {
                                methods.add(new CodeSizeEvaluator(null));
                                return methods.get(methods.size() - 1);
                            }
                        },
                        0);
        return methods.stream().mapToInt(CodeSizeEvaluator::getMinSize).max().orElse(0);
    }
}
