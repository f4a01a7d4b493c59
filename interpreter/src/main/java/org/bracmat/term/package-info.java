/**
 * Internal. The trees that are both Bracmat's code and its data.
 *
 * <p>Text is bytes, held in Latin-1 strings: one {@code char} a byte. Terms are immutable but for
 * the contents of a {@link org.bracmat.term.Cell}, and belong to one interpreter.
 */
@NullMarked
package org.bracmat.term;

import org.jspecify.annotations.NullMarked;
