/** The HTTP port: links to programs, the browser terminal, the status page, health and metrics. */
@NullMarked
package org.zcics.services.web;

import org.jspecify.annotations.NullMarked;
