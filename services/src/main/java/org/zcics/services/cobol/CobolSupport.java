package org.zcics.services.cobol;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.cobol.Moves;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.SystemAbend;

/** Serves the SVC of compiled COBOL. Each job or task has its own. */
public final class CobolSupport {
    /** The user abend with which IBM's run time ends a program that it finds at fault. */
    private static final int SEVERE_ERROR = 4038;

    private static final int KEPT_CALLS = 256;

    private final CodePage codePage;
    private final Host host;
    private final Display display;
    private final Functions functions = new Functions();

    /** Decoded requests, by a hash of their address. They hold while no program is unloaded. */
    private final @Nullable SupportCall[] decoded = new SupportCall[KEPT_CALLS];

    private int unloadsSeen;

    /** {@code console} is given each line that DISPLAY writes. */
    public CobolSupport(CodePage codePage, Consumer<String> console, Host host) {
        this.codePage = codePage;
        this.host = host;
        this.display = new Display(console);
    }

    static SystemAbend failure(String cause) {
        return SystemAbend.user(SEVERE_ERROR, cause);
    }

    /** Throws {@link SystemAbend} for a request that cannot be met. */
    public void serve(Cpu cpu) {
        SupportCall call = decode(cpu);
        call.locateArguments(cpu.address(1));
        cpu.setDoubleword(15, answer(call));
    }

    /** Writes a line that DISPLAY WITH NO ADVANCING has left open. */
    public void flush() {
        display.flush();
    }

    private SupportCall decode(Cpu cpu) {
        if (unloadsSeen != cpu.space().unloads()) {
            unloadsSeen = cpu.space().unloads();
            Arrays.fill(decoded, null);
        }
        int address = cpu.address(0);
        int slot = (address >>> 3 ^ address >>> 11) % KEPT_CALLS;
        SupportCall call = decoded[slot];
        if (call == null || call.address() != address) {
            try {
                call = new SupportCall(cpu, codePage, address);
            } catch (IllegalArgumentException e) {
                throw SystemAbend.refusing(Request.SVC, String.valueOf(e.getMessage()));
            }
            decoded[slot] = call;
        }
        return call;
    }

    private int answer(SupportCall call) {
        return switch (call.routine()) {
            case ENTER -> host.runUnit().enter(call, host);
            case LEAVE, STOP_RUN -> leave(call);
            case FIND -> find(call);
            case CANCEL -> {
                host.runUnit().cancel(call.name(0));
                yield 0;
            }
            case EXTERNAL ->
                host.runUnit().external(call.name(0), (int) call.field(1).integer());
            case MOVE -> move(call.field(0), call.field(1));
            case COMPUTE -> Calculator.compute(call);
            case COMPARE_NUMBERS -> Calculator.compare(call);
            case COMPARE_TEXT -> compareText(call);
            case TEST_CLASS -> isInClass(call) ? 1 : 0;
            case REPEAT ->
                repeat(call.cpu().storage(), call.field(0), call.field(1).length());
            case DISPLAY -> display.serve(call);
            case STRING -> Strings.string(call);
            case UNSTRING -> Strings.unstring(call);
            case INSPECT -> Inspection.serve(call);
            case SEARCH -> TableSearch.serve(call);
            case RANGE_ERROR -> throw failure("a subscript or reference modifier is outside " + call.name(0));
            case FUNCTION -> functions.serve(call);
        };
    }

    private int leave(SupportCall call) {
        RunUnit unit = host.runUnit();
        unit.leave(call.cpu(), call.routine() == Routine.STOP_RUN);
        if (unit.isIdle()) {
            flush();
        }
        return 0;
    }

    private int find(SupportCall call) {
        String name = call.name(0).toUpperCase(Locale.ROOT);
        Optional<LoadedProgram> program = host.load(name);
        if (program.isPresent()) {
            return program.get().entryAddress();
        }
        if (LanguageServices.serve(
                name,
                call.cpu(),
                call.field(1).length() == 0 ? 0 : call.field(1).address(),
                codePage)) {
            return Routine.SERVED;
        }
        if (call.has(Routine.CHECKED)) {
            return Routine.MISSING;
        }
        throw failure("CALL of " + name + ", which is not in the application");
    }

    private static int move(Field source, Field target) {
        if (source.isFigurative()) {
            target.setBytes(Moves.fill(source.bytes(), target.type(), target.bytes().length));
        } else {
            target.receive(source.type(), source.bytes());
        }
        return 0;
    }

    private static int compareText(SupportCall call) {
        byte[] left = call.field(0).bytes();
        byte[] right = call.field(1).bytes();
        if (call.field(1).isFigurative()) {
            right = Moves.fill(right, call.field(1).type(), left.length);
        }
        byte[] weights = call.count() > 2 ? call.field(2).bytes() : null;
        for (int at = 0; at < Math.max(left.length, right.length); at++) {
            int one = (at < left.length ? left[at] : CodePage.SPACE) & 0xFF;
            int other = (at < right.length ? right[at] : CodePage.SPACE) & 0xFF;
            int order = weights == null ? one - other : Byte.compareUnsigned(weights[one], weights[other]);
            if (order != 0) {
                return Integer.signum(order);
            }
        }
        return 0;
    }

    private static boolean isInClass(SupportCall call) {
        byte[] bytes = call.field(0).bytes();
        if (call.count() == 1) {
            return bytes.length > 0 && Numbers.isValid(call.field(0).type(), bytes);
        }
        int members = call.field(1).address();
        for (byte next : bytes) {
            if (call.cpu().storage().loadByte(members + (next & 0xFF)) == 0) {
                return false;
            }
        }
        return bytes.length > 0;
    }

    private static int repeat(Storage storage, Field area, int element) {
        for (int done = element; done < area.length(); done *= 2) {
            storage.copy(area.address() + done, area.address(), Math.min(done, area.length() - done));
        }
        return 0;
    }
}
