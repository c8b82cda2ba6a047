/** JMH benchmarks. {@code bench/run} builds and runs them. */
@NullMarked
package org.zcics.bench;

import org.jspecify.annotations.NullMarked;
