/** Sources to an application: finds the files, tells their kinds apart, and drives the assembler, the COBOL compiler and the translator. */
@NullMarked
package org.zcics.compiler;

import org.jspecify.annotations.NullMarked;
