package org.zcics.cobol.generate;

import java.util.List;
import java.util.Objects;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Program;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.cobol.Routine;

/** One program: its entry, which finds and fills its storage, its paragraphs, and its exits. Linkage is the usual. */
final class ProgramWriter {
    private static final int SAVED_REGISTER_15 = 16;

    /** How a program is reached. {@code started} is zero while its WORKING-STORAGE is still to be given its values. */
    record Entry(Program.Heading heading, String label, Address started) {}

    private final Context context;
    private final Code code;
    private final Program program;
    private final Entry entry;
    private final List<Entry> entries;
    private final Paragraphs paragraphs;
    private final String sizes;
    private final String goBack;
    private final String stopRun;

    /** Not zero if another program called this one. */
    private final Address isCalled;

    ProgramWriter(Code code, Settings settings, Program program, Entry entry, List<Entry> entries) {
        this.context = new Context(code, new Frame(code, program.localSize()), settings, program);
        this.code = code;
        this.program = program;
        this.entry = entry;
        this.entries = entries;
        this.paragraphs = new Paragraphs(context);
        this.sizes = code.newLabel();
        this.goBack = code.newLabel();
        this.stopRun = code.newLabel();
        this.isCalled = context.frame().cell();
    }

    void write(String constants) {
        code.blame(program.heading().position());
        enter(constants);
        fillStorage();
        paragraphs.write(
                new StatementWriter(context, paragraphs, new Calls(context, code, entries), this::exit)::sentence);
        code.blame(program.body().end());
        Operand returnCode = new Reference(program.returnCode());
        leave(goBack, Routine.LEAVE, Objects.requireNonNullElse(program.returning(), returnCode));
        leave(stopRun, Routine.STOP_RUN, returnCode);
    }

    /** The parameter list of ENTER. It is written last, when the module's static storage is complete. */
    void writeSizes() {
        code.emit("DS", "0F");
        code.mark(sizes);
        code.emit(
                "DC",
                "A(*+4)",
                "A(" + code.staticSize() + "," + context.frame().below() + ","
                        + context.frame().above() + ")");
    }

    private void enter(String constants) {
        Request.Argument three = new Request.Argument(FieldType.group(3 * Integer.BYTES), false, false);
        int flags = program.heading().recursive() ? Routine.RECURSIVE : 0;
        int list = code.takeRegister();
        code.mark(entry.label);
        code.emit("STM", 14, 12, "12(13)");
        code.emit("LR", list, 1);
        code.emit("LARL", Code.CONSTANT_BASE, constants);
        code.loadAddress(0, code.constant(new Request(Routine.ENTER, flags, List.of(), List.of(three)).encode()));
        code.emit("LARL", 1, sizes);
        code.emit("SVC", Request.SVC);
        storeAnswer(isCalled);
        Address word = new Address(list, 0);
        for (Program.Parameter parameter : program.parameters()) {
            if (parameter.byValue()) {
                code.loadAddress(
                        0, word.plus(Integer.BYTES - parameter.item().type().size()));
            } else {
                code.access("LLGT", 0, word);
            }
            code.access("STY", 0, Places.addressOf(parameter.item().home()));
            word = word.plus(Integer.BYTES);
        }
        code.release(list);
    }

    private void fillStorage() {
        String filled = code.newLabel();
        if (!program.heading().initial()) {
            code.immediate("CHSI", entry.started, 0);
            code.branch(Relator.NOT_EQUAL, filled);
            code.immediate("MVHI", entry.started, 1);
        }
        paragraphs.undoAlterations();
        boolean refilled = program.heading().initial() || entries.size() > 1;
        for (DataItem record : program.records()) {
            if (record.home().area() == Home.Area.STATIC) {
                Initializer.start(context, record, refilled);
            } else if (record.home().area() == Home.Area.EXTERNAL) {
                context.frame().scoped(() -> findExternal(record));
            }
        }
        code.mark(filled);
        for (DataItem record : program.records()) {
            if (record.home().area() == Home.Area.FRAME) {
                Initializer.start(context, record, false);
            }
        }
    }

    private void findExternal(DataItem record) {
        long size = record.type().size()
                * (record.table() == null ? 1L : record.table().most());
        context.support(Routine.EXTERNAL, 0)
                .addName(record.name())
                .add(Numeral.of(size))
                .emit();
        storeAnswer(Places.addressOf(record.home()));
    }

    private void storeAnswer(Address word) {
        code.emit("LR", 0, 15);
        code.access("STY", 0, word);
    }

    private void exit(Statement.Exit exit) {
        if (exit == Statement.Exit.PROGRAM) {
            code.access("LT", 0, isCalled);
            code.branch(Relator.NOT_EQUAL, goBack);
        } else {
            code.jump(exit == Statement.Exit.RUN ? stopRun : goBack);
        }
    }

    private void leave(String label, Routine routine, Operand result) {
        code.mark(label);
        context.frame().scoped(() -> {
            int register = context.registers().integer(result);
            context.support(routine, 0).emit();
            code.access("STY", register, new Address(Code.FRAME_BASE, SAVED_REGISTER_15));
        });
        code.emit("LM", 14, 12, "12(13)");
        code.emit("BR", 14);
    }
}
