/** COBOL's reference format and text manipulation: from the lines of a file, through COPY and REPLACE,
 * to tokens with positions. */
@NullMarked
package org.zcics.cobol.source;

import org.jspecify.annotations.NullMarked;
