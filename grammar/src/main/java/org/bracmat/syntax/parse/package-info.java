/**
 * Internal. The two ways through the one parser. {@link org.bracmat.syntax.parse.StatementReader}
 * reads a program for running it, and {@link org.bracmat.syntax.parse.DocumentParser} reads any
 * text for tools.
 */
@NullMarked
package org.bracmat.syntax.parse;

import org.jspecify.annotations.NullMarked;
