/** A compiled application, and the jar that holds it: programs, their classes and source maps, and named resources. */
@NullMarked
package org.zcics.runtime.application;

import org.jspecify.annotations.NullMarked;
