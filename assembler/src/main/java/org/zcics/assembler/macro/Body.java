package org.zcics.assembler.macro;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** The steps of a macro, a copy book or a program, with its sequence symbols found and its blocks matched. */
final class Body {
    static final int NONE = -1;

    private final List<Step> steps;
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<String, Integer> entries = new HashMap<>();
    private final Map<Integer, Diagnostic> faults = new HashMap<>();

    /**
     * From MACRO to its MEND; from a block's opener through its AELSEIF, AWHEN and AELSE clauses to its AEND, and from
     * there back to the opener; from AEXIT to the opener of the block that it leaves.
     */
    private final int[] links;

    /** An open block, and its latest clause. */
    private record Open(int opener, int clause) {}

    Body(List<Step> steps) {
        this.steps = steps;
        links = new int[steps.size()];
        Arrays.fill(links, NONE);
        Deque<Open> blocks = new ArrayDeque<>();
        for (int index = 0; index < steps.size(); index++) {
            noteLabel(index);
            if (steps.get(index).kind == Kind.MACRO) {
                index = matchDefinition(index);
            } else {
                matchBlock(index, blocks);
            }
        }
        blocks.forEach(open -> fault(
                open.opener(),
                Fault.BLOCK,
                "this block has no AEND; an AIF that branches needs a sequence symbol right after its condition"));
    }

    private void noteLabel(int index) {
        String name = steps.get(index).statement.name();
        if (name.startsWith(".") && labels.putIfAbsent(name.substring(1).toUpperCase(Locale.ROOT), index) != null) {
            fault(index, Fault.SEQUENCE_SYMBOL, "the sequence symbol " + name + " is already defined");
        }
    }

    private int matchDefinition(int start) {
        int depth = 0;
        for (int index = start; index < steps.size(); index++) {
            Kind kind = steps.get(index).kind;
            depth += kind == Kind.MACRO ? 1 : kind == Kind.MEND ? -1 : 0;
            if (depth == 0) {
                links[start] = index;
                return index;
            }
        }
        return steps.size();
    }

    private void matchBlock(int index, Deque<Open> blocks) {
        Step step = steps.get(index);
        switch (step.kind) {
            case BLOCK_IF, AWHILE, AUNTIL, ACASE -> blocks.push(new Open(index, index));
            case AENTRY -> {
                blocks.push(new Open(index, index));
                if (entries.putIfAbsent(entryName(step.statement), index) != null) {
                    fault(index, Fault.BLOCK, "AENTRY " + entryName(step.statement) + " is already defined");
                }
            }
            case AELSEIF, AELSE, AWHEN, AEND -> matchClause(index, blocks);
            case AEXIT -> {
                Kind wanted = Kind.named(step.statement.operands().toUpperCase(Locale.ROOT));
                Kind opener = wanted == Kind.AIF ? Kind.BLOCK_IF : wanted;
                blocks.stream()
                        .filter(open -> steps.get(open.opener()).kind == opener)
                        .findFirst()
                        .ifPresentOrElse(
                                open -> links[index] = open.opener(),
                                () -> fault(
                                        index,
                                        Fault.BLOCK,
                                        "AEXIT must name a block that it stands in: AWHILE, AUNTIL, ACASE, AENTRY or AIF"));
            }
            default -> {}
        }
    }

    private void matchClause(int index, Deque<Open> blocks) {
        Kind kind = steps.get(index).kind;
        Open open = blocks.peek();
        if (open == null || !belongs(kind, steps.get(open.opener()).kind, steps.get(open.clause()).kind)) {
            fault(index, Fault.BLOCK, kind + " has no block to belong to");
            return;
        }
        blocks.pop();
        links[open.clause()] = index;
        if (kind == Kind.AEND) {
            links[index] = open.opener();
        } else {
            blocks.push(new Open(open.opener(), index));
        }
    }

    private static boolean belongs(Kind clause, Kind opener, Kind previous) {
        return switch (clause) {
            case AELSEIF -> opener == Kind.BLOCK_IF && previous != Kind.AELSE;
            case AWHEN -> opener == Kind.ACASE && previous != Kind.AELSE;
            case AELSE -> (opener == Kind.BLOCK_IF || opener == Kind.ACASE) && previous != Kind.AELSE;
            default -> true;
        };
    }

    static String entryName(Statement statement) {
        return StringUtils.substringBefore(statement.operands(), "(").toUpperCase(Locale.ROOT);
    }

    private void fault(int index, Fault fault, String message) {
        faults.put(index, fault.at(steps.get(index).statement.position(), message));
    }

    List<Step> steps() {
        return steps;
    }

    /** What is wrong with the structure, in source order. */
    List<Diagnostic> faults() {
        return faults.isEmpty()
                ? List.of()
                : faults.keySet().stream().sorted().map(faults::get).toList();
    }

    int label(String name) {
        return labels.getOrDefault(name, NONE);
    }

    Set<String> labels() {
        return labels.keySet();
    }

    int entry(String name) {
        return entries.getOrDefault(name, NONE);
    }

    int link(int index) {
        return links[index];
    }

    /** The AEND of the block that the clause at {@code index} belongs to; beyond the last step if it has none. */
    int blockEnd(int index) {
        int clause = index;
        while (clause != NONE && steps.get(clause).kind != Kind.AEND) {
            clause = links[clause];
        }
        return clause == NONE ? steps.size() : clause;
    }
}
