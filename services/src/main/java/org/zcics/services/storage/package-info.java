/** Storage control: GETMAIN and FREEMAIN. */
@NullMarked
package org.zcics.services.storage;

import org.jspecify.annotations.NullMarked;
