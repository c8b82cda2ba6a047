/** Interval control: the time and its formats, delays, and transactions that start later. */
@NullMarked
package org.zcics.services.interval;

import org.jspecify.annotations.NullMarked;
