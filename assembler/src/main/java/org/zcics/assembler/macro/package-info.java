/** Macros and conditional assembly: turns the statements that were written into the statements to assemble. */
@NullMarked
package org.zcics.assembler.macro;

import org.jspecify.annotations.NullMarked;
