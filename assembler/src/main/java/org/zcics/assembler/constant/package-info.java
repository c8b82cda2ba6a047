/** The bytes of constants and the values of self-defining terms. Nothing here knows about symbols. */
@NullMarked
package org.zcics.assembler.constant;

import org.jspecify.annotations.NullMarked;
