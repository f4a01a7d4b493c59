/**
 * Internal. What a program's text means, as far as can be told without running it. It does no I/O
 * and speaks in offsets.
 *
 * <p>A {@link org.bracmat.lsp.analysis.FileModel} is made in one walk over a syntax tree and knows
 * only its own file. A {@link org.bracmat.lsp.analysis.Program} ties files together and answers, on
 * demand, what depends on who calls whom. Walks recurse as deep as the text nests, so they need a
 * large stack.
 */
@NullMarked
package org.bracmat.lsp.analysis;

import org.jspecify.annotations.NullMarked;
