/** The EXEC CICS command table, and what both ends of a command share: descriptors, conditions, CVDAs, the EIB. */
@NullMarked
package org.zcics.runtime.command;

import org.jspecify.annotations.NullMarked;
