package org.zcics.assembler.bms;

import org.zcics.runtime.bms.Mapset;

/** A physical mapset, and the text of its symbolic maps as a copy book in each language. */
public record CompiledMapset(Mapset mapset, String assemblerCopyBook, String cobolCopyBook) {}
