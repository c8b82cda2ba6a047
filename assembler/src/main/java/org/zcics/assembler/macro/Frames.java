package org.zcics.assembler.macro;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.macro.Frame.Origin;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** The input of an assembly: a stack of open code, copy books and macro calls, and the records of AINSERT. */
final class Frames {
    private static final int RECORD_LENGTH = 80;

    private final Members members;
    private final Deque<Frame> stack = new ArrayDeque<>();
    private final Deque<String> inserted = new ArrayDeque<>();
    private long insertedLength;

    Frames(Members members) {
        this.members = members;
    }

    boolean isEmpty() {
        return stack.isEmpty();
    }

    Frame top() {
        return stack.getFirst();
    }

    void push(Frame frame) {
        if (stack.size() >= Limit.CALL_DEPTH.maximum()) {
            throw Fault.LIMIT.because(Limit.CALL_DEPTH + "; does a macro call itself without end?");
        }
        stack.push(frame);
    }

    void pop() {
        Frame frame = stack.pop();
        if (frame.origin == Origin.MACRO) {
            frame.scope.release();
        }
    }

    void clear() {
        stack.clear();
        inserted.clear();
    }

    void exitMacro() {
        while (top().origin != Origin.MACRO) {
            pop();
        }
        pop();
    }

    boolean isActive(Body body, Scope scope) {
        return stack.stream().anyMatch(frame -> frame.body.equals(body) && frame.scope.equals(scope));
    }

    /** The frames of open code that was written rather than emitted, innermost first. */
    List<Frame> openCode() {
        return stack.stream()
                .filter(frame -> frame.scope.invocation == null && frame.origin != Origin.EXTENSION)
                .toList();
    }

    /** Goes to a sequence symbol of the current macro or of open code, which may lead out of or into a copy book. */
    void branch(String label) {
        Frame current = top();
        int target = current.body.label(label);
        if (target != Body.NONE) {
            current.next = target;
            return;
        }
        List<Frame> reachable = stack.stream()
                .takeWhile(frame -> frame.scope.equals(current.scope))
                .toList();
        for (Frame frame : reachable) {
            if (frame.body.label(label) != Body.NONE) {
                unwindTo(frame);
                frame.next = frame.body.label(label);
                return;
            }
        }
        if (reachable.stream().noneMatch(frame -> branchIntoCopyBook(frame, label))) {
            throw Fault.SEQUENCE_SYMBOL.because("the sequence symbol ." + label + " is not defined"
                    + NearMiss.suggest(
                            "." + label,
                            current.body.labels().stream()
                                    .map(name -> "." + name)
                                    .toList()));
        }
    }

    private boolean branchIntoCopyBook(Frame frame, String label) {
        List<Step> steps = frame.body.steps();
        frame.scope.environment.charge(steps.size());
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            Body copied = step.kind == Kind.COPY
                    ? members.findCopyBook(step.statement.operands())
                            .map(members::body)
                            .orElse(null)
                    : null;
            if (copied != null && copied.label(label) != Body.NONE) {
                unwindTo(frame);
                frame.next = index + 1;
                push(new Frame(Origin.COPY, copied, frame.scope, frame.call));
                top().next = copied.label(label);
                return true;
            }
        }
        return false;
    }

    private void unwindTo(Frame frame) {
        while (!top().equals(frame)) {
            pop();
        }
    }

    void insert(String record, boolean front) {
        insertedLength += Math.max(record.length(), RECORD_LENGTH);
        Limit.GENERATED_TEXT.check(insertedLength);
        if (front) {
            inserted.addFirst(record);
        } else {
            inserted.addLast(record);
        }
    }

    /** Once no macro is active, makes the records of AINSERT the next input, blamed on {@code cause}. */
    void admitInserted(Position cause) {
        if (!inserted.isEmpty() && top().scope.invocation == null) {
            Scope scope = top().scope;
            Body body = new Body(Step.read(SourceFile.of("AINSERT", String.join("\n", inserted))));
            inserted.clear();
            if (top().origin == Origin.AINSERT && top().isFinished()) {
                pop();
            }
            push(new Frame(Origin.AINSERT, body, scope, new Position.Call("AINSERT", cause.outermost())));
        }
    }

    /** Takes the next record of open code for AREAD; empty at the end of the source. */
    String readRecord() {
        if (!inserted.isEmpty()) {
            return asRecord(inserted.removeFirst());
        }
        for (Frame frame : openCode()) {
            if (!frame.isFinished()) {
                Statement statement = frame.body.steps().get(frame.next).statement;
                String line =
                        statement.position().file().line(statement.position().line() + frame.linesRead);
                if (++frame.linesRead >= statement.lineCount()) {
                    frame.linesRead = 0;
                    frame.next++;
                }
                return asRecord(line);
            }
        }
        return "";
    }

    private static String asRecord(String line) {
        return StringUtils.rightPad(StringUtils.left(line, RECORD_LENGTH), RECORD_LENGTH);
    }
}
