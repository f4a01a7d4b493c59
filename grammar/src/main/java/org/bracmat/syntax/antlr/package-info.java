/** The lexer and parser that ANTLR generates. Internal: only the syntax package uses them. */
@NullMarked
package org.bracmat.syntax.antlr;

import org.jspecify.annotations.NullMarked;
