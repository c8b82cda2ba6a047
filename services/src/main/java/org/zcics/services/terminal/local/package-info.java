/** Terminals that this process operates itself: from a script, from recorded streams, or from Java. */
@NullMarked
package org.zcics.services.terminal.local;

import org.jspecify.annotations.NullMarked;
