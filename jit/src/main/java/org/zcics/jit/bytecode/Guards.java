package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Extent;
import org.zcics.jit.flow.FlowGraph;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.StoreGuard;

/**
 * Writes the test that a store touches neither code nor low storage: see {@link StoreGuard}. Where a block stores into
 * several fields that lie close together, one test of the whole <i>window</i> comes first, and theirs are made only if
 * that fails. If the base register is where the translator foresaw, and the bytes there are data, that is test enough.
 */
final class Guards {
    /** A base register, and the offset in the image that it is likely to hold. */
    private record Guess(int base, int offset) {}

    private final Code code;
    private final Memory memory;
    private final FlowGraph graph;
    private final EarlyChecks earlyChecks;

    /** By base register. Its result is in that register's slot from {@link Local#FIRST_WINDOW} on. */
    private final Map<Integer, Extent> windows = new HashMap<>();

    /** For the instruction that is being written. */
    private @Nullable Guess guess;

    Guards(Code code, Memory memory, FlowGraph graph, EarlyChecks earlyChecks) {
        this.code = code;
        this.memory = memory;
        this.graph = graph;
        this.earlyChecks = earlyChecks;
    }

    /** Before the first of some instructions that run one after another: opens a window, if it is worth one. */
    void lookAhead(List<Site> sites) {
        Extent window = sites.get(0).stored();
        int storedAt = sites.get(0).storedAt();
        guess = window == null || storedAt == Site.UNKNOWN
                ? null
                : new Guess(window.base(), storedAt - window.displacement());
        if (window == null || isInWindow(window)) {
            return;
        }
        int stores = 0;
        for (Site site : sites) {
            Extent next = site.stored();
            if (next != null
                    && next.base() == window.base()
                    && window.joined(next).length() <= StoreGuard.REACH
                    && (isLikelyData(window.joined(next)) || !isLikelyData(window))) {
                window = window.joined(next);
                stores++;
            }
            if (site.changes(window.base())) {
                break;
            }
        }
        if (stores > 1) {
            open(window);
        }
    }

    private void open(Extent window) {
        Label done = new Label();
        Label guarded = new Label();
        int slot = Local.FIRST_WINDOW + window.base();
        code.getRegister(window.base()).push(Integer.MAX_VALUE).op(IAND).op(DUP).set(Local.BASE);
        code.push(window.displacement()).op(IADD).set(Local.ADDRESS);
        test(window, guarded);
        code.push(1).jump(GOTO, done).mark(guarded);
        code.push(0).mark(done);
        code.store(slot, Type.INT_TYPE);
        windows.put(window.base(), window);
    }

    /** After an instruction. */
    void pass(Site site) {
        windows.keySet().removeIf(site::changes);
    }

    void startBlock() {
        windows.clear();
    }

    /** Jumps to {@code guarded} if a store of up to 255 bytes at {@link Local#ADDRESS} must not simply be made. */
    void guard(int length, Label guarded) {
        Label clear = new Label();
        Extent field = memory.fieldAt(Local.ADDRESS, 0, length);
        if (field == null) {
            test(length, guarded);
        } else if (isInWindow(field)) {
            code.load(Local.FIRST_WINDOW + field.base(), Type.INT_TYPE);
            code.jump(IFNE, clear);
            test(length, guarded);
        } else {
            test(field, guarded);
        }
        code.mark(clear);
    }

    private void test(Extent field, Label guarded) {
        Label clear = new Label();
        if (guess != null && isLikelyData(field)) {
            earlyChecks.noteGuess(field.base(), guess.offset());
            code.get(Local.BASE).get(Local.ORIGIN).push(guess.offset()).op(IADD).jump(IF_ICMPEQ, clear);
        } else {
            earlyChecks.noteStore(field.base());
        }
        test(field.length(), guarded);
        code.mark(clear);
    }

    private void test(int length, Label guarded) {
        test(() -> code.push(StoreGuard.REACH - length), guarded);
    }

    /** As {@link #guard}, for a length that varies: {@code spare} pushes {@link StoreGuard#REACH} less that length. */
    void test(Runnable spare, Label guarded) {
        Label clear = new Label();
        code.get(Local.BASE).storage().call(Storage.class, "guardEnd").jump(IF_ICMPGE, clear);
        code.storage()
                .call(Storage.class, "guardMap")
                .get(Local.ADDRESS)
                .op(BALOAD)
                .push(0xFF)
                .op(IAND);
        spare.run();
        code.jump(IF_ICMPGT, guarded).mark(clear);
    }

    private boolean isLikelyData(Extent field) {
        return guess != null
                && guess.base() == field.base()
                && graph.isData(guess.offset() + field.displacement(), field.length());
    }

    private boolean isInWindow(Extent field) {
        Extent window = windows.get(field.base());
        return window != null && window.covers(field);
    }
}
