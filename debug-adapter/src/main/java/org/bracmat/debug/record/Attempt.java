package org.bracmat.debug.record;

import java.util.List;
import org.bracmat.debug.source.Shape;
import org.bracmat.runtime.Site;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A pattern that has been offered a piece. */
public final class Attempt extends Frame {
  private final Site site;
  private final Offer offer;
  private final Attempt match;
  private final int origin;

  Attempt(@Nullable Frame parent, long began, Site site, Offer offer) {
    super(parent, began, List.of(), true, false);
    this.site = site;
    this.offer = offer;
    // The string match of @(P:Q) in a tree pattern is part of the match around it.
    Attempt outer =
        parent instanceof Attempt around
                && (site.kind() == Site.Kind.SUBPATTERN || around.shape() == Shape.BOTH)
            ? around
            : null;
    this.match = outer == null ? this : outer.match;
    boolean startsText = outer == null || site.kind() == Site.Kind.PATTERN;
    this.origin =
        outer != null && !startsText ? outer.origin : offer instanceof Offer.Text t ? t.from() : 0;
  }

  public Site site() {
    return site;
  }

  @Override
  public Term term() {
    return site.term();
  }

  public Shape shape() {
    return Shape.of(term());
  }

  public Offer offer() {
    return offer;
  }

  /** The attempt of the whole pattern. */
  public Attempt match() {
    return match;
  }

  public boolean isWholeMatch() {
    return match == this;
  }

  /** The attempt of the same match that makes this one. */
  public @Nullable Attempt outer() {
    return isWholeMatch() ? null : (Attempt) parent();
  }

  /** How many elements or bytes lie before the piece. */
  public int position() {
    return offer instanceof Offer.Text text
        ? text.from() - origin
        : ((Offer.Tree) offer).position();
  }

  public boolean isLeftOperand() {
    Attempt outer = outer();
    return outer != null && outer.term() instanceof Node node && node.left() == term();
  }

  /** Whether a list pattern has gone on to its next split, and offers this a longer piece. */
  public boolean isRetry() {
    return isIn(Shape.LIST) && isLeftOperand() && !isFirstChild();
  }

  /** Whether it comes of a failure: as a retry, or as the next alternative. */
  public boolean isBacktrack() {
    return isRetry() || (isIn(Shape.ALTERNATIVES) && !isFirstChild());
  }

  /** Whether the pattern was found in a variable or given by a call. */
  public boolean isFound() {
    Attempt outer = outer();
    if (outer == null || outer.shape() != Shape.CALL) {
      return isIn(Shape.REFERENCE);
    }
    Node call = (Node) outer.term();
    return !call.left().isNil() && term() != call.left() && term() != call.right();
  }

  private boolean isIn(Shape shape) {
    Attempt outer = outer();
    return outer != null && outer.shape() == shape;
  }
}
