/** Named counters. They live in the store, outside any unit of work,
 * so regions that share a store share them. */
@NullMarked
package org.zcics.services.counter;

import org.jspecify.annotations.NullMarked;
