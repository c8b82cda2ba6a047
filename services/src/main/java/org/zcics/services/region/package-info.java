/** The region's core: it runs tasks, and hands each EXEC CICS command to the method that a domain registered for it. */
@NullMarked
package org.zcics.services.region;

import org.jspecify.annotations.NullMarked;
