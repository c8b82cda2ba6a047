/** Benchmarks of a region: tasks, terminals, start-up and memory. {@code bench/region} runs those that JMH cannot. */
@NullMarked
package org.zcics.bench.region;

import org.jspecify.annotations.NullMarked;
