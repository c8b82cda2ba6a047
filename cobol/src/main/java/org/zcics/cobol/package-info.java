/** The COBOL compiler. It turns a source into assembler statements, so that a COBOL program becomes a load module like any other. */
@NullMarked
package org.zcics.cobol;

import org.jspecify.annotations.NullMarked;
