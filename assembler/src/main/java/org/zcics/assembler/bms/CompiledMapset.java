package org.zcics.assembler.bms;

import java.util.List;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.Mapset;

/** A physical mapset, the names of its fields, and the text of its symbolic maps as a copy book in each language. */
public record CompiledMapset(
        Mapset mapset, List<FieldName> fieldNames, String assemblerCopyBook, String cobolCopyBook) {}
