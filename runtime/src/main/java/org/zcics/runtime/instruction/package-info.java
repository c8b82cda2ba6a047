/** The instruction table: for each instruction its opcode, operands and meaning, read by the assembler and both engines. */
@NullMarked
package org.zcics.runtime.instruction;

import org.jspecify.annotations.NullMarked;
