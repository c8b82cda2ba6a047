package org.zcics.cobol.source;

import java.util.List;

/**
 * A source file after COPY and REPLACE.
 *
 * @param tokens the program text; the last token, and no other, is {@link Token.Kind#END}
 * @param options a word for each option of the CBL and PROCESS lines, such as {@code TRUNC(BIN)}
 */
public record CobolSource(List<Token> tokens, List<Token> options) {}
