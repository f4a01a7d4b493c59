/** Internal. From characters to words, operators and parentheses, on top of the generated lexer. */
@NullMarked
package org.bracmat.syntax.scan;

import org.jspecify.annotations.NullMarked;
