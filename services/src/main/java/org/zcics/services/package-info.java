/** The region as users get it: the core with every standard domain. */
@NullMarked
package org.zcics.services;

import org.jspecify.annotations.NullMarked;
