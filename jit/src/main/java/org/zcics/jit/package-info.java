/** Translates a load module to JVM classes, ahead of time. {@link org.zcics.jit.Translator} is the way in. */
@NullMarked
package org.zcics.jit;

import org.jspecify.annotations.NullMarked;
