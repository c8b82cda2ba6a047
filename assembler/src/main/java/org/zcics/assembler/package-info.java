/** The macro assembler's entry point, and the extension point through which EXEC CICS and BMS take part. */
@NullMarked
package org.zcics.assembler;

import org.jspecify.annotations.NullMarked;
