package org.bracmat.debug.record;

import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The piece of the subject that an attempt is given. */
public sealed interface Offer {
  /** A subtree, an implicit neutral, or a run of list elements up to the tail {@code end}. */
  record Tree(Term piece, @Nullable Term end, int position) implements Offer {}

  /** Some bytes of a text. */
  record Text(String bytes, int from, int to) implements Offer {}
}
