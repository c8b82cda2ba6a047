/** The supervisor calls that batch programs and CICS tasks share, such as WTO, TIME and GETMAIN.
 * Numbers and registers follow z390's conventions. */
@NullMarked
package org.zcics.services.svc;

import org.jspecify.annotations.NullMarked;
