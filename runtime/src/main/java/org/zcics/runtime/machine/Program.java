package org.zcics.runtime.machine;

import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** A program that is ready to be loaded. Any number of tasks share one. */
public record Program(String name, LoadModule module, SourceMap sourceMap, Translation translation) {
    /** The mode in which the program is entered. */
    public AddressingMode mode() {
        return module.amode31() ? AddressingMode.BITS_31 : AddressingMode.BITS_24;
    }
}
