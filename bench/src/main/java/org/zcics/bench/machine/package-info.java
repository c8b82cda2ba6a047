/** The machine's speed: kernels on both engines and beside hand translations, single instructions, and a large program. */
@NullMarked
package org.zcics.bench.machine;

import org.jspecify.annotations.NullMarked;
