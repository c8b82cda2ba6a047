/** The linker: joins object modules into one load module. */
@NullMarked
package org.zcics.assembler.link;

import org.jspecify.annotations.NullMarked;
