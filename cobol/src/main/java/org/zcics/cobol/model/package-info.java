/** A COBOL program as the parser leaves it: data items laid out, every name resolved, and statements reduced to a few sealed kinds. */
@NullMarked
package org.zcics.cobol.model;

import org.jspecify.annotations.NullMarked;
