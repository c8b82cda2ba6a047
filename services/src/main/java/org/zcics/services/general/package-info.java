/** The commands that belong to no resource: ADDRESS, ASSIGN, DUMP, SUSPEND, WRITE OPERATOR and BIF DEEDIT. */
@NullMarked
package org.zcics.services.general;

import org.jspecify.annotations.NullMarked;
