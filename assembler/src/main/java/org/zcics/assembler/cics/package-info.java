/** What CICS adds to an assembler program: EXEC CICS, the prolog and epilog, the EIB, DFHRESP and DFHVALUE. */
@NullMarked
package org.zcics.assembler.cics;

import org.jspecify.annotations.NullMarked;
