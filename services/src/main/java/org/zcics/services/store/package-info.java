/** Durable ordered records, the locks on them and on ENQ names, and units of work over both.
 * SQLite serves one region; PostgreSQL serves several. */
@NullMarked
package org.zcics.services.store;

import org.jspecify.annotations.NullMarked;
