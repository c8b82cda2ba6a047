/** Turns the model into assembler statements. What is common runs in line, in binary where the pictures allow; the rest calls the run-time support. */
@NullMarked
package org.zcics.cobol.generate;

import org.jspecify.annotations.NullMarked;
