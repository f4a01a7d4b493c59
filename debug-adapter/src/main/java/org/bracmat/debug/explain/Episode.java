package org.bracmat.debug.explain;

import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.source.Shape;
import org.jspecify.annotations.Nullable;

/** One attempt in the {@link Story} of a match, with what came before it and what came of it. */
final class Episode {
  final Attempt attempt;
  final @Nullable Episode outer;

  /** What the sub-patterns before it hold. */
  final @Nullable Claim before;

  /** The end of the left operand, if this is a right operand that follows its success. */
  final @Nullable Event leftEnd;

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
