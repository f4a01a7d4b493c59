package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.succeeded;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A pattern node that has been prepared for tree matching. */
public abstract class Matcher extends Attempt {
  private final int filters;

  /** Whether it has no prefix, so that its core is the whole attempt but for being single. */
  final boolean bare;

  /** {@code singleByShape} counts if the node's prefixes leave singleness open. */
  protected Matcher(Term pattern, boolean singleByShape) {
    super(pattern, isSingle(pattern.flags(), singleByShape));
    this.filters = Handover.filters(pattern.flags());
    this.bare = pattern.prefixes() == 0;
  }

  /**
   * Offers it a piece, and gives the {@link Outcome}.
   *
   * @param piece a subtree, an implicit neutral, or the first node of a run of list elements
   * @param end the tail at which a run of two or more elements stops; null if it is not clipped
   * @param position how many elements lie before the piece
   * @param frame the list whose length a negative position counts from
   */
  public abstract int match(
      Machine machine, Term piece, @Nullable Term end, int position, Term frame);

  /** As {@link #match}. Most operands are {@code ?x} and its like, which need no virtual call. */
  final int offer(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    return this instanceof Bind bind && end == null && bind.takesAtOnce(piece)
        ? bind.take(machine, piece)
        : match(machine, piece, end, position, frame);
  }

  /**
   * Whether it is sure to fail, without an effect and without limit, on this implicit neutral or on
   * every list with this one's operator. A list may then skip the offer.
   */
  boolean rejects(Term piece) {
    return refuses(piece) && !succeeded(finish(FAILURE));
  }

  /** What an element must have, or else this fails on it with stop and without an effect. */
  @Nullable Key key() {
    return null;
  }

  final boolean refuses(Term piece) {
    return filters != 0 && Filters.refuse(filters, piece);
  }

  static boolean isSingle(int flags, boolean byShape) {
    if ((flags & (NOT | FILTERS)) == (NOT | ATOM)) {
      return false;
    }
    if ((flags & (FRACTION | NUMBER | LESS | GREATER | ATOM | FENCE)) != 0) {
      return true;
    }
    return byShape && (flags & (ASSIGN | LOOKUP | NONEMPTY | NOT)) == 0;
  }
}
