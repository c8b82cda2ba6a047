package org.zcics.jit.flow;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.module.LoadModule;

/** The bytes of a load module, read as instructions. */
final class Image {
    /** Real code soon comes to one of these. */
    private static final Set<Operation> ENDINGS = EnumSet.of(
            Operation.BRANCH_IF, Operation.BRANCH_AND_LINK, Operation.BRANCH_AND_SAVE, Operation.SUPERVISOR_CALL);

    /** The return from a program, in BSM 0,14 and PR. */
    private static final Set<String> RETURNS = Set.of("BSM", "PR");

    private final byte[] bytes;
    /** Bytes that hold something else once the program is loaded. */
    private final BitSet relocated = new BitSet();
    /** Those of them that are not simply a word to which the origin is added. */
    private final BitSet oddlyRelocated = new BitSet();
    /** By the offset of an address constant: the offset that it points to. */
    private final SortedMap<Integer, Integer> addresses = new TreeMap<>();

    private final Map<Integer, Optional<Site>> sites = new HashMap<>();
    private final Map<Integer, Boolean> plausible = new HashMap<>();

    Image(LoadModule module) {
        bytes = module.image();
        for (LoadModule.Relocation relocation : module.relocations()) {
            int end = relocation.offset() + relocation.size();
            if (relocation.length() != Integer.BYTES
                    || !relocated.get(relocation.offset(), end).isEmpty()) {
                oddlyRelocated.set(relocation.offset(), end);
            }
            relocated.set(relocation.offset(), end);
            if (relocation.length() >= Integer.BYTES) {
                addresses.put(
                        relocation.offset(), ByteBuffer.wrap(bytes).getInt(end - Integer.BYTES) & Integer.MAX_VALUE);
            }
        }
    }

    int length() {
        return bytes.length;
    }

    /** Where the address constant at an offset points, or {@link Site#UNKNOWN} if there is none. */
    int addressAt(int offset) {
        return addresses.getOrDefault(offset, Site.UNKNOWN);
    }

    /** Null if the bytes lie outside, or if loading changes them other than as one address of four bytes. */
    @Nullable
    Constant constant(int offset, int length) {
        if (offset < 0 || offset > bytes.length - length) {
            return null;
        }
        boolean address = length == Integer.BYTES
                && addresses.containsKey(offset)
                && oddlyRelocated.get(offset, offset + length).isEmpty();
        return address || relocated.get(offset, offset + length).isEmpty()
                ? new Constant(offset, Arrays.copyOfRange(bytes, offset, offset + length), address)
                : null;
    }

    Collection<Integer> addresses() {
        return addresses.values();
    }

    /** The instruction at an offset, if there is one that can run without a program check. */
    @Nullable
    Site siteAt(int offset) {
        return sites.computeIfAbsent(offset, at -> Optional.ofNullable(decode(at)))
                .orElse(null);
    }

    private @Nullable Site decode(int offset) {
        if (offset < 0 || offset >= bytes.length || offset % 2 != 0) {
            return null;
        }
        long bits = Instruction.bitsAt(bytes, offset);
        Instruction instruction = InstructionTable.decode(bits);
        if (instruction == null || !instruction.allowsRegisters(bits)) {
            return null;
        }
        Semantics semantics = instruction.semantics();
        if (semantics.operation() == Operation.PRIVILEGED || semantics.operation() == Operation.UNSUPPORTED) {
            return null;
        }
        Descriptor descriptor = null;
        if (semantics.operation() == Operation.SUPERVISOR_CALL
                && semantics.inputs().get(0).number(bits) == Descriptor.SVC) {
            try {
                descriptor = Descriptor.decode(bytes, offset + instruction.length());
            } catch (IllegalArgumentException noDescriptor) {
                return null;
            }
        }
        Site site = new Site(offset, bits, instruction, descriptor);
        return site.next() <= bytes.length && relocated.get(offset, site.next()).isEmpty() ? site : null;
    }

    /** Whether instructions run from here, unbroken, to one that text and numbers seldom look like. */
    boolean looksLikeCode(int offset) {
        List<Integer> run = new ArrayList<>();
        int at = offset;
        Boolean verdict = plausible.get(at);
        while (verdict == null) {
            run.add(at);
            Site site = siteAt(at);
            if (site == null || isEnding(site)) {
                verdict = site != null;
            } else {
                at = site.next();
                verdict = plausible.get(at);
            }
        }
        for (int passed : run) {
            plausible.put(passed, verdict);
        }
        return verdict;
    }

    private boolean isEnding(Site site) {
        if (!ENDINGS.contains(site.operation())) {
            return RETURNS.contains(site.instruction().name());
        }
        if (site.semantics().target().operand() instanceof Operand.Relative relative) {
            long target = site.offset() + relative.bytes(site.bits());
            return target >= 0 && target < bytes.length;
        }
        // The opcode of BAS is an opening parenthesis.
        return !site.instruction().name().equals("BAS");
    }
}
