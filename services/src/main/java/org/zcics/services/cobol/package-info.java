/** The run-time support of compiled COBOL, for batch jobs and CICS tasks alike: storage and calls, wide arithmetic, editing, and the statements that scan text. */
@NullMarked
package org.zcics.services.cobol;

import org.jspecify.annotations.NullMarked;
