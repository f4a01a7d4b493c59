package org.bracmat.debug.explain;

import java.util.ArrayList;
import java.util.Map;
import java.util.WeakHashMap;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/**
 * Counts the elements of pieces. A long list is walked once: it leaves milestones, from which the
 * length of each of its tails is a short walk away.
 */
public final class Lengths {
  private static final int SPACING = 64;

  /** The length of the list that starts at a node. No list ever changes. */
  private final Map<Term, Integer> milestones = new WeakHashMap<>();

  /** The number of its elements or bytes. */
  public int of(Piece piece) {
    if (piece instanceof Piece.Bytes text) {
      return text.to() - text.from();
    }
    var run = (Piece.Run) piece;
    if (!run.first().is(run.operator())) {
      return run.isEmpty() ? 0 : 1;
    }
    Term end = run.end();
    return of(run.first(), run.operator()) - (end == null ? 0 : of(end, run.operator()));
  }

  private int of(Term list, Operator operator) {
    Term rest = list;
    for (int passed = 0; passed <= SPACING; passed++) {
      Integer known = rest.is(operator) ? milestones.get(rest) : Integer.valueOf(1);
      if (known != null) {
        return passed + known;
      }
      rest = ((Node) rest).right();
    }
    return measure(list, operator);
  }

  private int measure(Term list, Operator operator) {
    var passed = new ArrayList<Term>();
    int length = 1;
    for (Term rest = list; rest.is(operator); rest = ((Node) rest).right(), length++) {
      if (length % SPACING == 1) {
        Integer known = milestones.get(rest);
        if (known != null) {
          length += known - 1;
          break;
        }
        passed.add(rest);
      }
    }
    for (int i = 0; i < passed.size(); i++) {
      milestones.put(passed.get(i), length - i * SPACING);
    }
    return length;
  }
}
