/** File control: VSAM's clusters, alternate indexes and paths on the store,
 * the commands that read and change them, and loading and dumping. */
@NullMarked
package org.zcics.services.file;

import org.jspecify.annotations.NullMarked;
