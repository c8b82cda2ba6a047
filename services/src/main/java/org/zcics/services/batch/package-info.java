/** Runs a batch program: one task with no CICS, under the supervisor calls of z390.
 * It has program management, storage, timers, dumps and recovery, and no files. */
@NullMarked
package org.zcics.services.batch;

import org.jspecify.annotations.NullMarked;
