/** Compiles resource definitions: CSD and IDCAMS statements with their first data,
 * and zCICS's DFHPCT, DFHFCT and DEFINE tables. */
@NullMarked
package org.zcics.assembler.resource;

import org.jspecify.annotations.NullMarked;
