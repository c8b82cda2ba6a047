/** Channels and containers. */
@NullMarked
package org.zcics.services.channel;

import org.jspecify.annotations.NullMarked;
