/** Terminals, however they are connected: their life between tasks, and the SEND, RECEIVE and CONVERSE commands. */
@NullMarked
package org.zcics.services.terminal;

import org.jspecify.annotations.NullMarked;
