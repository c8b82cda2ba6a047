package org.zcics.assembler;

import java.util.Optional;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/**
 * What assembling and linking gave.
 *
 * @param module empty if there were errors
 * @param listing empty unless {@link Assembler#withListing} asked for it
 */
public record Assembly(Optional<LoadModule> module, SourceMap sourceMap, String listing) {}
