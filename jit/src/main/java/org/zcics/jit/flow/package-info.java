/** Finds the code in an image, and groups it into basic blocks and segments. All that it concludes is a guess, which the translated code checks. */
@NullMarked
package org.zcics.jit.flow;

import org.jspecify.annotations.NullMarked;
