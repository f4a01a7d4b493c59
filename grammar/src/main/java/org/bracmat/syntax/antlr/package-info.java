/** Internal. The lexer and parser that ANTLR generates, for this module alone. */
@NullMarked
package org.bracmat.syntax.antlr;

import org.jspecify.annotations.NullMarked;
