/** What the region's servers share: a listening port, and the threads that serve its connections. */
@NullMarked
package org.zcics.services.net;

import org.jspecify.annotations.NullMarked;
