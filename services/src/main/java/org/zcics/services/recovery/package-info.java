/** A task's unit of work: SYNCPOINT, the commit at its end and the backout after an abend.
 * Also ENQ and DEQ, whose locks belong to it. */
@NullMarked
package org.zcics.services.recovery;

import org.jspecify.annotations.NullMarked;
