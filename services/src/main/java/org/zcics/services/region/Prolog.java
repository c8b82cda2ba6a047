package org.zcics.services.region;

import java.util.List;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.machine.Cpu;

/** Serves the linkage calls. They are no commands: they leave the EIB's response alone, and raise no condition. */
final class Prolog {
    private static final int SAVE_AREA = 13;
    private static final int BACK_CHAIN = 4;
    private static final int FORWARD_CHAIN = 8;
    private static final int SAVE_AREA_LENGTH = 72;

    private Prolog() {}

    static void enter(Cpu cpu, Descriptor descriptor) {
        Task task = TaskSupervisor.taskOf(cpu);
        Call call = new Call(task, descriptor);
        Level level = task.levels().current();
        int length = Math.max(call.number(Option.LENGTH), SAVE_AREA_LENGTH);
        int dsa = cpu.space().allocate(length);
        level.frames.add(new Area("DSA", dsa, length));
        cpu.storage().storeWord(dsa + BACK_CHAIN, cpu.word(SAVE_AREA));
        cpu.storage().storeWord(cpu.address(SAVE_AREA) + FORWARD_CHAIN, dsa);
        cpu.setDoubleword(SAVE_AREA, dsa);
        task.eib().use(descriptor.dialect());
        call.setPointer(Option.SET, dsa);
        call.setPointer(Option.EIB, task.eib().address());
        call.setPointer(Option.TCTTE, task.storage().tctte().address());
        TaskMonitor monitor = TaskSupervisor.monitorOf(task, descriptor);
        if (monitor != null && level.frames.size() == 1) {
            monitor.programStarted(task);
        }
    }

    static void locateEib(Cpu cpu, Descriptor descriptor) {
        Task task = TaskSupervisor.taskOf(cpu);
        task.eib().use(descriptor.dialect());
        new Call(task, descriptor).setPointer(Option.EIB, task.eib().address());
    }

    static void leave(Cpu cpu, Descriptor descriptor) {
        List<Area> frames = TaskSupervisor.taskOf(cpu).levels().current().frames;
        if (frames.isEmpty()) {
            throw new Abend(Abend.PROGRAM_CHECK, descriptor.command() + " was reached without DFHEIENT");
        }
        Area dsa = frames.remove(frames.size() - 1);
        cpu.setDoubleword(SAVE_AREA, Integer.toUnsignedLong(cpu.storage().loadWord(dsa.address() + BACK_CHAIN)));
        cpu.space().free(dsa.address(), dsa.length());
    }
}
