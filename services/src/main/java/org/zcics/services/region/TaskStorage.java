package org.zcics.services.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zcics.runtime.command.TctteField;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.ImageChanges;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** What lies in a task's address space. Whatever is still there when the task ends is freed then. */
public final class TaskStorage {
    private final Task task;
    private final AddressSpace space;
    private final Tctte tctte;
    private final Map<String, LoadedProgram> images = new HashMap<>();
    private final Map<Object, Area> buffers = new HashMap<>();
    private final Map<Integer, Area> acquired = new LinkedHashMap<>();

    /** 0 until the task asks for it. */
    private int cwa;

    private int twa;
    private boolean holdsCwa;

    TaskStorage(Task task, AddressSpace space, CodePage codePage) {
        this.task = task;
        this.space = space;
        this.tctte = new Tctte(space, codePage);
    }

    /** Gives the address of the task's copy of its COMMAREA, or 0. */
    int initialise(byte[] commarea) {
        TaskTerminal terminal = task.terminal();
        tctte.setText(TctteField.TCTTEHED, "DFHTCTTE");
        tctte.setText(TctteField.TCTTETI, terminal == null ? "" : terminal.id());
        tctte.setText(TctteField.TCTTEABC, "");
        // Loaded first, the program lies at the same address in each task, whatever the COMMAREA's length.
        InstalledProgram first =
                task.region().programs().find(task.transaction().program());
        if (first != null) {
            image(first);
        }
        int address = commarea.length == 0 ? 0 : copyIn(commarea);
        tctte.set(TctteField.TCTTECA, address);
        tctte.set(TctteField.TCTTECAL, commarea.length);
        return address;
    }

    /** For reading and storing. A bad address there abends the task with ASRA. */
    public Storage bytes() {
        return space.storage();
    }

    /** For storage that a domain keeps track of itself. */
    public AddressSpace space() {
        return space;
    }

    public Tctte tctte() {
        return tctte;
    }

    private int copyIn(byte[] data) {
        int address = space.allocate(data.length);
        space.storage().write(address, data);
        return address;
    }

    /** The address of a copy of {@code data}, for a SET option. It lasts until the next call with an equal owner. */
    public int buffer(Object owner, byte[] data) {
        Area old = buffers.remove(owner);
        if (old != null) {
            space.free(old.address(), old.length());
        }
        int address = copyIn(data);
        buffers.put(owner, new Area("Data returned by SET", address, data.length));
        return address;
    }

    /** Zeroed storage that the program owns, as from GETMAIN. */
    public int acquire(int length) {
        int address = space.allocate(length);
        acquired.put(address, new Area("GETMAIN", address, length));
        return address;
    }

    public int acquiredCount() {
        return acquired.size();
    }

    /** Frees what {@link #acquire} gave; false if it did not give this address. */
    public boolean release(int address) {
        Area area = acquired.remove(address);
        return area != null && space.free(address, area.length());
    }

    /** The address of the task's copy of the CWA, or 0 if there is none. Other tasks now wait for this one to let go. */
    public int cwa() {
        int size = task.region().cwaSize();
        if (!holdsCwa && size > 0) {
            cwa = cwa != 0 ? cwa : space.allocate(size);
            task.region().cwa.checkOut(task, cwa);
            holdsCwa = true;
            tctte.set(TctteField.TCTTECWA, cwa);
            tctte.set(TctteField.TCTTECWL, size);
        }
        return cwa;
    }

    /** Whether the task had it. */
    boolean releaseCwa() {
        boolean held = holdsCwa;
        if (held) {
            holdsCwa = false;
            task.region().cwa.checkIn(space.storage(), cwa);
        }
        return held;
    }

    /** The address of the transaction work area, or 0 if the transaction has none. */
    public int twa() {
        int size = task.transaction().twaSize();
        if (twa == 0 && size > 0) {
            twa = space.allocate(size);
        }
        return twa;
    }

    /** The task's copy of a program, with whatever earlier tasks of its terminal stored into it. */
    public LoadedProgram image(InstalledProgram installed) {
        LoadedProgram image = images.get(installed.name());
        if (image == null) {
            Program program = task.edition().copy(installed).program();
            TaskTerminal terminal = task.terminal();
            ImageChanges changes =
                    terminal == null ? null : terminal.memory().images.get(installed.name());
            image = changes != null && isSameCopy(changes.program(), program)
                    ? changes.loadInto(space)
                    : space.load(program);
            images.put(installed.name(), image);
        }
        return image;
    }

    @SuppressWarnings("ReferenceEquality") // A NEWCOPY is equal to the old one, and must not count as it.
    private static boolean isSameCopy(Program one, Program other) {
        return one == other;
    }

    /** Frees the task's copy of a program, and forgets what was stored into it. */
    public void dropImage(String name) {
        LoadedProgram image = images.remove(name);
        if (image != null) {
            space.unload(image);
        }
        TaskTerminal terminal = task.terminal();
        if (terminal != null) {
            terminal.memory().images.remove(name);
        }
    }

    void rememberImages() {
        TaskTerminal terminal = task.terminal();
        if (terminal != null) {
            Map<String, ImageChanges> kept = terminal.memory().images;
            images.forEach((name, image) ->
                    image.changes().ifPresentOrElse(changes -> kept.put(name, changes), () -> kept.remove(name)));
        }
    }

    /** Names an address so that two tasks get the same name exactly when they mean the same byte of CICS storage. */
    public String identify(int address) {
        LoadedProgram program = space.programAt(address);
        if (program != null) {
            return String.format("%s+%X", program.program().name(), address - program.address());
        }
        if (cwa != 0 && address >= cwa && address - cwa < task.region().cwaSize()) {
            return String.format("CWA +%X", address - cwa);
        }
        String name = String.format("%08X", address);
        return address >= SharedStorage.START || address < Storage.PROTECTED
                ? name
                : name + " of task " + task.number();
    }

    /** What a complete dump shows. */
    List<Area> areas() {
        List<Area> areas = new ArrayList<>(List.of(task.eib().area()));
        for (Level level = task.levels().innermost(); level != null; level = level.parent()) {
            areas.addAll(level.workingStorage());
            if (level.commareaLength() > 0 && bytes().isLocal(level.commarea(), level.commareaLength())) {
                areas.add(new Area("COMMAREA of " + level.programName(), level.commarea(), level.commareaLength()));
            }
        }
        if (twa != 0) {
            areas.add(new Area("TWA", twa, task.transaction().twaSize()));
        }
        if (cwa != 0) {
            areas.add(new Area("CWA", cwa, task.region().cwaSize()));
        }
        for (LoadedProgram image : space.programs()) {
            areas.add(new Area("Program " + image.program().name(), image.address(), image.length()));
        }
        areas.addAll(buffers.values());
        areas.addAll(acquired.values());
        return areas;
    }
}
