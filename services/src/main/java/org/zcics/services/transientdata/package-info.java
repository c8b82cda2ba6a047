/** Transient data: intrapartition queues and their triggers,
 * and the queues that lead to a file or to the log. */
@NullMarked
package org.zcics.services.transientdata;

import org.jspecify.annotations.NullMarked;
