/** Resource definitions: transactions, programs, files, data sets and queues,
 * and the form in which an application jar keeps them. */
@NullMarked
package org.zcics.runtime.resource;

import org.jspecify.annotations.NullMarked;
