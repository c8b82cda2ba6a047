package org.zcics.tests.machine;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.module.LoadModule;

/**
 * A program of some hundred instructions whose point is its control flow: subroutines in several segments that call each
 * other, loops that overlap and are entered in the middle, branch tables, and now and then a store into code, a changed
 * base register or a program check. R12 is its base, R11 addresses its data, and R13 a stack of return addresses.
 */
final class RandomFlow {
    private final SplittableRandom random;
    private final int routines;
    private final int labels;
    private final StringBuilder text = new StringBuilder();
    private int routine;

    private RandomFlow(long seed) {
        random = new SplittableRandom(seed);
        routines = random.nextInt(2, 8);
        labels = random.nextInt(2, 9);
    }

    static LoadModule generate(long seed) {
        return assemble(new RandomFlow(seed).source());
    }

    static LoadModule assemble(String text) {
        Diagnostics diagnostics = new Diagnostics();
        byte[] source = text.getBytes(StandardCharsets.UTF_8);
        return new Assembler(new Library(List.of()))
                .assemble(SourceFile.decode("FLOW.mlc", source), diagnostics)
                .module()
                .orElseThrow(() -> new IllegalStateException(diagnostics.render()));
    }

    private String source() {
        text.append("FLOW CSECT\nFLOW AMODE 31\n");
        add("LR 12,15", "USING FLOW,12", "LA 11,DATA", "LARL 13,STACK", "J R0");
        text.append("DATA DC 80F'3'\n");
        for (routine = 0; routine < routines; routine++) {
            text.append("R").append(routine).append(" DS 0H\n");
            add("ST 14,0(,13)", "LA 13,4(,13)");
            for (int label = 0; label < labels; label++) {
                text.append(label(routine, label)).append(" LA 2,1(,2)\n");
                for (int count = random.nextInt(9); count > 0; count--) {
                    work();
                }
                branch(label);
            }
            add("AHI 13,-4", "L 14,0(,13)", routine == 0 ? "J R0" : "BR 14");
            text.append("W").append(routine).append(" DC 2F'0'\n");
        }
        return text.append("STACK DS 1000F\n END\n").toString();
    }

    private void work() {
        int register = random.nextInt(2, 8);
        String field = 4 * random.nextInt(76) + "(11)";
        switch (random.nextInt(random.nextInt(25) == 0 ? 14 : 8)) {
            case 0 -> add("AL " + register + "," + field);
            case 1, 2 -> add("ST " + register + "," + field);
            case 3 -> add("MVC " + random.nextInt(300) + "(" + random.nextInt(1, 13) + ",11)," + field);
            case 4 -> add("XR " + register + "," + random.nextInt(2, 8));
            case 5 -> add("MHI " + register + ",37");
            case 6 -> add("XI " + field + ",X'35'");
            case 7 -> add("ST " + register + ",W" + random.nextInt(routines));
            case 8 -> add("SVC 1");
            case 9 -> add("AP 0(4,11),4(4,11)");
            case 10 -> add("LA 11," + (random.nextBoolean() ? "DATA" : "DATA+24"));
            case 11 -> add("AHI 12,2", "B *+2", "AHI 12,-2");
            // With an index, the translator does not foresee these.
            case 12 -> add("LA 1,3", "STC 2," + anyLabel(random.nextInt(routines)) + "(1)");
            default -> add("LA 1,3", "LA 1," + anyLabel(random.nextInt(routines)) + "(1)", "OC 0(1,1)," + field);
        }
    }

    private void branch(int label) {
        String onwards = label(routine, random.nextInt(label, labels));
        int callee = random.nextInt(random.nextInt(10) == 0 ? 1 : Math.min(routine + 1, routines - 1), routines);
        if (callee <= routine && random.nextInt(4) != 0) {
            return;
        }
        switch (random.nextInt(9)) {
            case 0 -> add("TMLL 2," + random.nextInt(1, 8), "JO " + anyLabel(routine));
            case 1 -> add("TMLL 2," + random.nextInt(1, 8), "BZ " + anyLabel(routine));
            case 2 -> add("CR 3,4", "JL " + onwards);
            case 3 -> add("AHI 9,1", "TMLL 9,3", "JNZ " + anyLabel(routine));
            case 4 -> add("LR 1,2", "NILF 1,4", "B *+4(1)", "B " + anyLabel(routine), "B *+4");
            case 5 -> add("JAS 14,R" + callee);
            case 6 -> add("BAL 14,R" + callee);
            case 7 -> add("LARL 15,R" + callee, "BASR 14,15");
            default -> add("JAS 14,R" + callee, "JM " + onwards);
        }
    }

    private String anyLabel(int owner) {
        return label(owner, random.nextInt(labels));
    }

    private static String label(int owner, int number) {
        return "R" + owner + "L" + number;
    }

    private void add(String... statements) {
        for (String statement : statements) {
            text.append(' ').append(statement).append('\n');
        }
    }
}
