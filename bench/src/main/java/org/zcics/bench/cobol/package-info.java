/** Compiled COBOL against GnuCOBOL, on the same sources. */
@NullMarked
package org.zcics.bench.cobol;

import org.jspecify.annotations.NullMarked;
