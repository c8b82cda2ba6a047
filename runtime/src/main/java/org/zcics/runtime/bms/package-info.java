/** Physical maps: what the BMS compiler makes of a mapset, and the form in which an application stores it. */
@NullMarked
package org.zcics.runtime.bms;

import org.jspecify.annotations.NullMarked;
