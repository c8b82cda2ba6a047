/** The problem-state z/Architecture machine: registers, storage, the interpreter and the dispatcher of translated code. */
@NullMarked
package org.zcics.runtime.machine;

import org.jspecify.annotations.NullMarked;
