/** Basic mapping support at run time: between a program's symbolic maps and the 3270 data stream. */
@NullMarked
package org.zcics.services.bms;

import org.jspecify.annotations.NullMarked;
