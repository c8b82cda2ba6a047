/** The routines that rows of the instruction table name, by family. Both engines call them. */
@NullMarked
package org.zcics.runtime.operation;

import org.jspecify.annotations.NullMarked;
