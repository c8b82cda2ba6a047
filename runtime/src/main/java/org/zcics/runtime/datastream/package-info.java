/** The 3270 data stream: what a program writes to a display, what the display answers, and a model of its screen. */
@NullMarked
package org.zcics.runtime.datastream;

import org.jspecify.annotations.NullMarked;
