package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.endsSearch;
import static org.bracmat.match.Outcome.ofEarlySplit;
import static org.bracmat.match.Outcome.ofLastSplit;
import static org.bracmat.match.Outcome.ofRightOperand;
import static org.bracmat.match.Outcome.succeeded;
import static org.bracmat.term.Marks.CLIPPED;
import static org.bracmat.term.Marks.IMPLICIT;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code P Q}, {@code P+Q} and {@code P*Q}: tries the splits, the left side growing (section 7).
 */
final class ListPattern extends Matcher {
  private final Neutral neutral;
  private final Operator operator;
  private final Matcher left;
  private final Matcher right;
  private final boolean skipsEmptyLeft;

  // If the left operand takes anything, splits that the right one is sure to refuse are skipped.
  private final boolean skipsToLastElement;
  private final @Nullable Key sought;

  ListPattern(Term pattern, Neutral neutral, Matcher left, Matcher right) {
    super(pattern, false);
    this.neutral = neutral;
    this.operator = neutral.operator;
    this.left = left;
    this.right = right;
    this.skipsEmptyLeft = left.rejects(neutral.implicit);
    Bind taker = left instanceof Bind bind && bind.takesEveryRun() ? bind : null;
    this.skipsToLastElement =
        taker != null && right.rejects(Node.of(operator, Symbol.NIL, Symbol.NIL));
    Key key =
        right instanceof ListPattern rest && rest.bare && rest.neutral == neutral
            ? rest.left.key()
            : null;
    this.sought = taker != null && key != null && key.source() != taker.variable ? key : null;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    machine.step();
    Term none = end != null || piece.has(CLIPPED) ? neutral.clipped : neutral.implicit;
    if (piece.is(operator)) {
      return finishList(splitList(machine, (Node) piece, end, position, frame, none));
    }
    if (Neutral.of(piece) == neutral) {
      return finishList(splitNothing(machine, position, frame, none));
    }
    if (piece.has(IMPLICIT) && !(neutral == Neutral.OF_PRODUCT && piece instanceof SmallInt)) {
      return finishList(splitOne(machine, Pieces.ordinary(piece), null, position, 0, frame, none));
    }
    return finishList(splitOne(machine, piece, end, position, position, frame, none));
  }

  private int splitNothing(Machine machine, int position, Term frame, Term none) {
    if (skipsEmptyLeft || !succeeded(left.match(machine, none, null, position, frame))) {
      return FAILURE;
    }
    return ofLastSplit(right.match(machine, none, null, position, frame));
  }

  private int splitOne(
      Machine machine,
      Term element,
      @Nullable Term end,
      int position,
      int rightPosition,
      Term frame,
      Term none) {
    int r = FAILURE;
    if (!skipsEmptyLeft) {
      int l = left.match(machine, none, null, position, frame) & ~STOP;
      if (succeeded(l)) {
        r = right.offer(machine, element, end, rightPosition, frame) & ~STOP;
      }
      if (endsSearch(l, r)) {
        return ofEarlySplit(l, r, true);
      }
    }
    if (succeeded(left.offer(machine, element, end, position, element))) {
      r = right.match(machine, none, null, rightPosition + 1, frame);
    }
    return ofLastSplit(r);
  }

  private int splitList(
      Machine machine, Node list, @Nullable Term end, int position, Term frame, Term none) {
    int r = FAILURE;
    if (!skipsEmptyLeft) {
      int l = left.match(machine, none, null, position, frame) & ~STOP;
      if (succeeded(l)) {
        r = right.offer(machine, list, end, position, frame) & ~STOP;
      }
      if (endsSearch(l, r)) {
        return ofEarlySplit(l, r, true);
      }
    }
    int taken = 1;
    for (Node last = list; ; last = (Node) last.right(), taken++) {
      Atom atom = sought == null ? null : sought.atom(none);
      if ((atom != null || skipsToLastElement) && end == null) {
        while (last.right() instanceof Node next
            && next.is(operator)
            && (sought == null || atom == null || sought.isMissingFrom(next.left(), atom))) {
          last = next;
          taken++;
        }
      }
      Term tail = last.right();
      int l =
          taken == 1
              ? left.offer(machine, list.left(), null, position, list)
              : left.offer(machine, list, tail, position, list);
      Term restEnd = Pieces.endOf(last, end);
      if (succeeded(l)) {
        r = right.offer(machine, Pieces.rest(last, end), restEnd, position + taken, frame);
        r = ofRightOperand(l, r);
      }
      if (endsSearch(l, r)) {
        return ofEarlySplit(l, r, false);
      }
      if (restEnd != end || !tail.is(operator)) {
        break;
      }
    }
    if (succeeded(left.offer(machine, list, end, position, list))) {
      r = right.match(machine, none, null, position + taken + 1, frame);
    }
    return ofLastSplit(r);
  }
}
