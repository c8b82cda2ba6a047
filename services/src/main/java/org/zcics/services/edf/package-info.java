/** CEDF, the execution diagnostic facility: stops a terminal's tasks before and after each command, and shows them. */
@NullMarked
package org.zcics.services.edf;

import org.jspecify.annotations.NullMarked;
