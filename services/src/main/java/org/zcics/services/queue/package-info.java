/** Temporary storage: named queues of items that all tasks share, and CEBR, which browses them. */
@NullMarked
package org.zcics.services.queue;

import org.jspecify.annotations.NullMarked;
