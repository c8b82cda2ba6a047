/** Benchmarks of the store. Each takes turns between the two sides that it compares,
 * so that a busy machine slows both alike. */
@NullMarked
package org.zcics.bench.store;

import org.jspecify.annotations.NullMarked;
