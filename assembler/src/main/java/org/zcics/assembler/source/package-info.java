/** Source files as they are really saved, their statements, the member library, and diagnostics about them. */
@NullMarked
package org.zcics.assembler.source;

import org.jspecify.annotations.NullMarked;
