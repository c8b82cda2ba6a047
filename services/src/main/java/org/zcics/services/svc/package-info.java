/** The supervisor calls that batch programs and CICS tasks share: WTO, TIME and the code of an ABEND.
 * Numbers and registers follow z390's conventions. */
@NullMarked
package org.zcics.services.svc;

import org.jspecify.annotations.NullMarked;
