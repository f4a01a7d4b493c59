/**
 * Internal. Gives source text the layout of {@code lst$}, and keeps its comments.
 *
 * <p>A statement becomes terms ({@link org.bracmat.lsp.format.SourceTerms}), which the
 * interpreter's own layout turns into pieces. Each comment is put in the gap before a piece, the
 * gaps are filled with white space, and the outcome is read back before it is offered as edits.
 */
@NullMarked
package org.bracmat.lsp.format;

import org.jspecify.annotations.NullMarked;
