/** EBCDIC code pages. */
@NullMarked
package org.zcics.runtime.text;

import org.jspecify.annotations.NullMarked;
