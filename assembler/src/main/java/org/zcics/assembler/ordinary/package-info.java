/** Ordinary assembly: gives each statement its place, settles the symbols, and generates the object code. */
@NullMarked
package org.zcics.assembler.ordinary;

import org.jspecify.annotations.NullMarked;
