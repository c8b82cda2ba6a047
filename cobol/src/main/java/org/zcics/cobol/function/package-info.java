/** Intrinsic functions as the compiler sees them: their arguments, and the type of their result. */
@NullMarked
package org.zcics.cobol.function;

import org.jspecify.annotations.NullMarked;
