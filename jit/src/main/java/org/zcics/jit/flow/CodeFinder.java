package org.zcics.jit.flow;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/**
 * Finds the instructions of an image. It follows control from the entry point; then it tries the places whose address
 * the program takes, and those that follow a jump, where they look like code.
 */
final class CodeFinder {
    private static final int ENTRY_REGISTER = 15;
    /** How far past a call to look for the return point, when parameters lie in line. */
    private static final int LONGEST_INLINE_PARAMETERS = 64;

    private final Image image;
    private final NavigableMap<Integer, Bases> found = new TreeMap<>();
    private final Deque<Integer> work = new ArrayDeque<>();
    private final NavigableSet<Integer> addressTaken = new TreeSet<>();
    private final NavigableSet<Integer> afterJumps = new TreeSet<>();
    private final Set<Integer> leaders = new HashSet<>();
    /** Bytes that instructions were seen to read or write, and those that they were seen to write. */
    private final BitSet data = new BitSet();

    private final BitSet written = new BitSet();

    CodeFinder(Image image, int entry) {
        this.image = image;
        addressTaken.addAll(image.addresses());
        enter(entry, new Bases().with(ENTRY_REGISTER, entry));
        do {
            while (!work.isEmpty()) {
                visit(Objects.requireNonNull(image.siteAt(work.pop())));
            }
        } while (tryCandidate(addressTaken, true) || tryCandidate(afterJumps, false));
        markPatches();
        new ConstantFinder(image, found).search();
    }

    /** In order of offset. */
    List<Site> sites() {
        return found.keySet().stream()
                .map(offset -> Objects.requireNonNull(image.siteAt(offset)))
                .toList();
    }

    /** Whether control may arrive at an offset other than from the instruction before it. */
    boolean isLeader(int offset) {
        return leaders.contains(offset);
    }

    private boolean tryCandidate(NavigableSet<Integer> candidates, boolean mayBeCalled) {
        Integer offset = candidates.pollFirst();
        if (offset == null) {
            return false;
        }
        if (found.containsKey(offset)) {
            leaders.add(offset);
        } else if (image.looksLikeCode(offset) && !data.get(offset)) {
            Map.Entry<Integer, Bases> neighbour = found.floorEntry(offset);
            Bases bases = neighbour == null ? new Bases() : neighbour.getValue();
            if (neighbour == null
                    || Objects.requireNonNull(image.siteAt(neighbour.getKey())).next() <= offset) {
                enter(offset, (mayBeCalled ? bases.with(ENTRY_REGISTER, offset) : bases).weakened());
            }
        }
        return true;
    }

    private void enter(int offset, Bases bases) {
        leaders.add(offset);
        reach(offset, bases);
    }

    private void reach(int offset, Bases bases) {
        Bases known = found.get(offset);
        Bases improved = known == null ? bases : known.improvedBy(bases);
        if (improved != null && image.siteAt(offset) != null) {
            found.put(offset, improved);
            work.push(offset);
        }
    }

    private void visit(Site site) {
        Bases before = Objects.requireNonNull(found.get(site.offset()));
        Bases after = before.after(site, image);
        noteOperands(site, before);
        if (site.operation().isBranch()) {
            followBranch(site, before, after);
        } else if (site.operation() == Operation.EXECUTE) {
            guessExecuted(site, before);
        }
        if (site.isJump()) {
            afterJumps.add(site.next());
        } else if (site.isCall() || site.leavesSegment()) {
            findReturnPoint(site, (site.isCall() ? before : after).afterCall());
        } else {
            reach(site.next(), after);
        }
    }

    /** Also for a branch that is never taken, since a program makes it a switch by storing a mask into it. */
    private void followBranch(Site site, Bases before, Bases after) {
        Operand operand = site.semantics().target().operand();
        int target = before.offsetOf(site, operand);
        boolean certain = site.canBranch() && (before.isFirm(site, operand) || !(operand instanceof Operand.Register));
        if (target != Site.UNKNOWN && (certain || image.looksLikeCode(target))) {
            if (site.isIndexed(operand)) {
                site.guessTable(target);
            } else if (certain == site.canBranch()) {
                site.guessTarget(target);
            }
            enter(target, after);
        }
    }

    private void guessExecuted(Site site, Bases before) {
        int target = before.offsetOf(site, site.semantics().target().operand());
        Site executed = image.siteAt(target);
        if (executed != null
                && !executed.operation().isBranch()
                && !executed.leavesSegment()
                && executed.operation() != Operation.EXECUTE) {
            site.guessTarget(target);
            site.setExecuted(executed);
            data.set(target, executed.next());
        }
    }

    private void findReturnPoint(Site site, Bases bases) {
        int farthest = site.next() + (site.isCall() ? LONGEST_INLINE_PARAMETERS : 0);
        if (site.isCall()
                && site.target() > site.next()
                && site.target() <= farthest
                && !image.looksLikeCode(site.next())) {
            // The call only steps over constants, to get their address.
            return;
        }
        for (int offset = site.next(); offset <= farthest; offset += 2) {
            if (image.looksLikeCode(offset) || site.descriptor() != null) {
                enter(offset, bases);
                return;
            }
        }
    }

    private void noteOperands(Site site, Bases bases) {
        Semantics semantics = site.semantics();
        for (Value input : semantics.inputs()) {
            int offset = bases.offsetOf(site, input.operand());
            if (offset == Site.UNKNOWN || offset >= image.length()) {
                continue;
            }
            if (input.view() == View.EFFECTIVE_ADDRESS && semantics.operation() == Operation.LOAD) {
                addressTaken.add(offset);
            } else if (bases.isFirm(site, input.operand())) {
                data.set(offset, offset + Stores.accessedLength(site, input));
            }
        }
        Value stored = Stores.operand(site);
        if (stored != null && bases.isFirm(site, stored.operand())) {
            int offset = bases.offsetOf(site, stored.operand());
            if (offset != Site.UNKNOWN && offset < image.length()) {
                data.set(offset, offset + Stores.accessedLength(site, stored));
                written.set(offset, offset + Stores.accessedLength(site, stored));
            }
        }
    }

    private void markPatches() {
        for (Site site : sites()) {
            markPatch(site);
            Site executed = site.executed();
            if (executed != null
                    && !written.get(executed.offset(), executed.next()).isEmpty()) {
                site.setPatching(Site.Patching.OTHER);
            }
        }
    }

    private void markPatch(Site site) {
        BitSet patched = written.get(site.offset(), site.next());
        if (!patched.isEmpty()) {
            boolean secondByte = patched.cardinality() == 1 && patched.get(1) && site.variableBits() != 0;
            site.setPatching(secondByte ? Site.Patching.SECOND_BYTE : Site.Patching.OTHER);
            leaders.add(site.next());
        }
    }
}
