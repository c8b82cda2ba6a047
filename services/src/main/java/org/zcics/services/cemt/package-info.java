/** CEMT, the master terminal transaction: shows and changes the region's resources,
 * and shuts it down. */
@NullMarked
package org.zcics.services.cemt;

import org.jspecify.annotations.NullMarked;
