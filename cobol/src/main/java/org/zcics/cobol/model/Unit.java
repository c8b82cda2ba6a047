package org.zcics.cobol.model;

import java.util.List;

/** The programs of one source, the first being the module's entry, and the static storage that their data takes. */
public record Unit(List<Program> programs, int staticSize) {}
