/** EXEC CICS in COBOL: what a CICS program is given besides its own text, and the call that each command becomes. */
@NullMarked
package org.zcics.cobol.cics;

import org.jspecify.annotations.NullMarked;
