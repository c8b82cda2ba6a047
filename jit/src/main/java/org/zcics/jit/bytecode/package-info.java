/** Writes the JVM class for a segment. */
@NullMarked
package org.zcics.jit.bytecode;

import org.jspecify.annotations.NullMarked;
