package org.zcics.services.bms;

import org.zcics.runtime.bms.PhysicalMap;

/** The map that a command names. zCICS's rules apply when both it and the program are in that dialect. */
record NamedMap(PhysicalMap map, boolean zcicsRules) {}
