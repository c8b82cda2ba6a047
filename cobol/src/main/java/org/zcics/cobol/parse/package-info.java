/** Reads tokens into the model, with a method for each rule of the grammar. It resolves names and checks meaning as it goes, so that one run reports every error. */
@NullMarked
package org.zcics.cobol.parse;

import org.jspecify.annotations.NullMarked;
