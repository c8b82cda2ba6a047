/** The zcicsc and zcics commands. */
@NullMarked
package org.zcics.cli;

import org.jspecify.annotations.NullMarked;
