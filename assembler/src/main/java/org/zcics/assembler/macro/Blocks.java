package org.zcics.assembler.macro;

import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;

/** Runs z390's structured statements. A statement without its partner does nothing: {@link Body} has reported it. */
final class Blocks {
    private Blocks() {}

    /** Runs the step at {@code index}, and leaves in the frame where to go on. */
    static void run(Frame frame, int index) {
        Body body = frame.body;
        Step step = body.steps().get(index);
        if (step.kind == Kind.ACALL) {
            call(frame, Body.entryName(step.statement));
            return;
        }
        int link = body.link(index);
        if (link == Body.NONE) {
            return;
        }
        switch (step.kind) {
            case BLOCK_IF, ACASE -> choose(frame, index);
            case AWHILE -> {
                frame.next = link + 1;
                if (expression(step).truth(frame.scope)) {
                    frame.next = index + 1;
                }
            }
            case AEND -> end(frame, link);
            case AEXIT -> frame.next = body.blockEnd(link) + (body.steps().get(link).kind == Kind.AENTRY ? 0 : 1);
            case AUNTIL -> {}
            default -> frame.next = body.blockEnd(index) + 1;
        }
    }

    private static Term expression(Step step) {
        return step.parsed(Term.class, Syntax::expression);
    }

    /** The whole block is skipped if a condition cannot be evaluated. */
    private static void choose(Frame frame, int opener) {
        Body body = frame.body;
        Scope scope = frame.scope;
        frame.next = body.blockEnd(opener) + 1;
        Step first = body.steps().get(opener);
        int selector = first.kind == Kind.ACASE ? expression(first).number(scope) : 0;
        for (int clause = opener; clause != Body.NONE; clause = body.link(clause)) {
            scope.environment.charge(1);
            Step step = body.steps().get(clause);
            boolean chosen = switch (step.kind) {
                case BLOCK_IF, AELSEIF -> expression(step).truth(scope);
                case AWHEN ->
                    step.parsed(Syntax.Ranges.class, Syntax.Ranges::parse).contain(selector, scope);
                default -> step.kind != Kind.ACASE;
            };
            if (chosen) {
                frame.next = clause + 1;
                return;
            }
        }
    }

    private static void end(Frame frame, int opener) {
        Step step = frame.body.steps().get(opener);
        if (step.kind == Kind.AWHILE
                || (step.kind == Kind.AUNTIL && !expression(step).truth(frame.scope))) {
            frame.scope.countBranch();
            frame.next = opener;
        } else if (step.kind == Kind.AENTRY && !frame.returns.isEmpty()) {
            frame.next = frame.returns.pop();
        }
    }

    private static void call(Frame frame, String name) {
        int entry = frame.body.entry(name);
        if (entry == Body.NONE) {
            throw Fault.BLOCK.because(0, "there is no AENTRY " + name);
        }
        frame.returns.push(frame.next);
        Limit.CALL_DEPTH.check(frame.returns.size());
        frame.next = entry + 1;
    }
}
