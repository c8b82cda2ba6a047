/** Program control: LINK, XCTL, RETURN, ABEND, LOAD, RELEASE and INQUIRE PROGRAM. */
@NullMarked
package org.zcics.services.program;

import org.jspecify.annotations.NullMarked;
