/** COBOL's kinds of data, and the call by which compiled COBOL asks for run-time support. The compiler and the services that answer the call both read it. */
@NullMarked
package org.zcics.runtime.cobol;

import org.jspecify.annotations.NullMarked;
