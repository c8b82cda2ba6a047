package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Extent;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.StoreGuard;

/**
 * Writes the test that a store touches neither code nor low storage: see {@link StoreGuard}. Where a block stores into
 * several fields that lie close together, one test of the whole <i>window</i> comes first, and theirs are made only if
 * that fails.
 */
final class Guards {
    private final Code code;

    /** By base register. Its result is in that register's slot from {@link Local#FIRST_WINDOW} on. */
    private final Map<Integer, Extent> windows = new HashMap<>();

    /** Where {@link Local#ADDRESS} points, if that is known in this way. */
    private @Nullable Extent aim;

    Guards(Code code) {
        this.code = code;
    }

    /** Before the first of some instructions that run one after another: opens a window, if it is worth one. */
    void lookAhead(List<Site> sites) {
        Extent window = sites.get(0).stored();
        if (window == null || isInWindow(window)) {
            return;
        }
        int stores = 0;
        for (Site site : sites) {
            Extent next = site.stored();
            if (next != null
                    && next.base() == window.base()
                    && window.joined(next).length() <= StoreGuard.REACH) {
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
        test(() -> code.push(StoreGuard.REACH - window.length()), guarded);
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

    /** Whenever {@link Local#ADDRESS} is set. */
    void aim(@Nullable Extent start) {
        aim = start;
    }

    /** Jumps to {@code guarded} if a store of up to 255 bytes at {@link Local#ADDRESS} must not simply be made. */
    void guard(int length, Label guarded) {
        Label clear = new Label();
        if (aim != null && isInWindow(new Extent(aim.base(), aim.displacement(), length))) {
            code.load(Local.FIRST_WINDOW + aim.base(), Type.INT_TYPE);
            code.jump(IFNE, clear);
        }
        test(() -> code.push(StoreGuard.REACH - length), guarded);
        code.mark(clear);
    }

    /** The same for a length that varies: {@code spare} pushes {@link StoreGuard#REACH} less that length. */
    void test(Runnable spare, Label guarded) {
        Label clear = new Label();
        code.get(Local.BASE).get(Local.GUARD_END).jump(IF_ICMPGE, clear);
        code.get(Local.GUARD_MAP).get(Local.ADDRESS).op(BALOAD).push(0xFF).op(IAND);
        spare.run();
        code.jump(IF_ICMPGT, guarded).mark(clear);
    }

    private boolean isInWindow(Extent field) {
        Extent window = windows.get(field.base());
        return window != null && window.covers(field);
    }
}
