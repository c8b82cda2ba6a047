/** Load modules in z390's {@code .390} format, and the way back from their offsets to source lines. */
@NullMarked
package org.zcics.runtime.module;

import org.jspecify.annotations.NullMarked;
