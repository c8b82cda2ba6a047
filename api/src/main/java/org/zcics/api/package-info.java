/**
 * Runs a CICS application inside a Java program, most often a test. Start at {@link org.zcics.api.Region}.
 *
 * <p>This is the only package of zcics that later releases keep compatible.
 */
@NullMarked
package org.zcics.api;

import org.jspecify.annotations.NullMarked;
