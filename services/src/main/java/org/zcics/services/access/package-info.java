/** Who may use a region: its users and their password hashes, the check of a password, and TLS. */
@NullMarked
package org.zcics.services.access;

import org.jspecify.annotations.NullMarked;
