/** Terminals over Telnet: TN3270 (RFC 1576) and TN3270E (RFC 2355). */
@NullMarked
package org.zcics.services.terminal.tn3270;

import org.jspecify.annotations.NullMarked;
