package org.bracmat.debug.explain;

import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Offer;
import org.bracmat.debug.source.Shape;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** One attempt in the {@link Story} of a match, with what came before it and what came of it. */
final class Episode {
  final Attempt attempt;
  final @Nullable Episode outer;

  /** What the sub-patterns before it hold. */
  final @Nullable Claim before;

  /** The end of the left operand, if this is a right operand that follows its success. */
  final @Nullable Event leftEnd;

  /** For a left operand of a list: how many splits came before; -1 if that is not on record. */
  private final int split;

  private int length = -1;
  private int splits = -1;
  private @Nullable Episode latestPart;
  private @Nullable Event end;
  private @Nullable Claim after;
  private @Nullable Episode culprit;

  Episode(Attempt attempt, @Nullable Episode outer) {
    this.attempt = attempt;
    this.outer = outer;
    Episode left = outer == null ? null : outer.latestPart;
    if (left != null && left.hasMatched() && !attempt.isLeftOperand()) {
      before = left.after;
      leftEnd = left.end;
    } else {
      before = outer == null ? null : outer.before;
      leftEnd = null;
    }
    boolean isCounted =
        outer != null && attempt.isLeftOperand() && (outer.splits >= 0 || attempt.isFirstChild());
    split = outer != null && isCounted ? ++outer.splits : -1;
  }

  /** The number of elements or bytes that it was offered, as a level counts them. */
  int lengthOn(Level level) {
    Piece piece = Piece.of(attempt);
    if (!(piece instanceof Piece.Run run && level.whole() instanceof Piece.Run whole)) {
      return piece.length();
    }
    return run.first().is(whole.operator())
        ? lengthOfList(run.first(), run.end())
        : piece.under(whole.operator()).length();
  }

  /** A list pattern knows how it has split its piece, which saves a walk along a long list. */
  private int lengthOfList(Term list, @Nullable Term tail) {
    if (length >= 0) {
      return length;
    }
    Operator operator = ((Node) list).operator();
    if (outer != null
        && outer.attempt.offer() instanceof Offer.Tree whole
        && whole.piece().is(operator)) {
      boolean isSplit = outer.attempt.shape() == Shape.LIST && outer.attempt.term().is(operator);
      if (whole.piece() == list && whole.end() == tail) {
        length = outer.lengthOfList(list, tail);
      } else if (isSplit && attempt.isLeftOperand()) {
        length = split;
      } else if (isSplit) {
        length =
            outer.lengthOfList(whole.piece(), whole.end())
                - (attempt.position() - whole.position());
      }
    }
    if (length < 0) {
      length = new Piece.Run(list, tail, operator).length();
    }
    return length;
  }

  /** What is held once it has matched. */
  @Nullable Claim after() {
    return after;
  }

  /** The failure that has come furthest, in it or of itself, once it has failed. */
  @Nullable Event furthestFailure() {
    return culprit == null ? null : culprit.end;
  }

  void end(Event event) {
    end = event;
    Episode last = latestPart;
    if (!event.fails()) {
      Claim inside = last != null && last.hasMatched() ? last.after : null;
      int progress = Math.max(Claim.progressOf(inside), progress() + 1);
      after =
          inside != null && attempt.shape().hasParts()
              ? inside
              : new Claim(event, before, progress);
      culprit = null;
    } else if (culprit == null || isOwnFailure(last, culprit)) {
      culprit = this;
    }
    if (outer != null) {
      outer.partEnded(this);
    }
  }

  /** Whether its parts cannot be blamed: they have matched, or no alternative has got anywhere. */
  private boolean isOwnFailure(@Nullable Episode last, Episode blamed) {
    return (last != null && last.hasMatched())
        || (attempt.shape() == Shape.ALTERNATIVES && blamed.progress() == progress());
  }

  private void partEnded(Episode part) {
    latestPart = part;
    if (part.culprit != null && (culprit == null || !culprit.isFurtherThan(part.culprit))) {
      culprit = part.culprit;
    }
  }

  /**
   * Further on in the pattern, or else refusing something, which tells more than refusing nothing.
   */
  private boolean isFurtherThan(Episode other) {
    return progress() != other.progress()
        ? progress() > other.progress()
        : sawSomething() && !other.sawSomething();
  }

  private boolean sawSomething() {
    Piece piece = Piece.of(attempt);
    return !piece.isEmpty() != (attempt.shape() == Shape.PLACE)
        || Wording.looksAhead(attempt, piece);
  }

  private boolean hasMatched() {
    return end != null && !end.fails();
  }

  private int progress() {
    return Claim.progressOf(before);
  }
}
