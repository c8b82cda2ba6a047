package org.zcics.services.batch;

import java.util.Optional;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.services.cobol.Host;
import org.zcics.services.cobol.RunUnit;

/** A job, as its COBOL programs see it. */
record CobolHost(Cpu cpu, Programs programs, RunUnit runUnit) implements Host {
    @Override
    public Optional<LoadedProgram> load(String name) {
        return programs.keep(cpu, name);
    }

    @Override
    public boolean hasOtherCaller() {
        return cpu.address(13) != SystemArea.SAVE_AREA;
    }
}
