/** The BMS compiler: DFHMSD, DFHMDI and DFHMDF to a physical mapset, and to symbolic maps for assembler and COBOL. */
@NullMarked
package org.zcics.assembler.bms;

import org.jspecify.annotations.NullMarked;
