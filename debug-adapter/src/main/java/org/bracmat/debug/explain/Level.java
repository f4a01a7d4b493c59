package org.bracmat.debug.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.source.Shape;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Node;

/**
 * The list or text of which an attempt's piece is a stretch. A pattern that descends into the
 * subject starts a new level, and so does a list pattern with another operator.
 *
 * @param top the attempt that was offered all of it
 */
public record Level(Attempt top, Piece whole) {
  public static Level of(Attempt attempt) {
    Operator operator = null;
    Attempt top = attempt;
    for (Attempt outer = top.outer(); outer != null && !descends(outer, top); outer = top.outer()) {
      if (outer.shape() == Shape.LIST) {
        if (operator != null && !outer.term().is(operator)) {
          break;
        }
        operator = ((Node) outer.term()).operator();
      }
      top = outer;
    }
    Piece whole = Piece.of(top);
    return new Level(top, operator == null ? whole : whole.under(operator));
  }

  /** What stands between its elements. */
  public String separator() {
    return whole instanceof Piece.Run run ? run.operator().symbol() : "";
  }

  /** The subjects around this one, outermost first; at most that many of the nearest. */
  public List<String> within(int most) {
    var subjects = new ArrayList<String>();
    for (Attempt outer = top.outer(); outer != null && subjects.size() < most; ) {
      Level level = of(outer);
      subjects.add(level.whole.text());
      outer = level.top.outer();
    }
    Collections.reverse(subjects);
    return subjects;
  }

  private static boolean descends(Attempt outer, Attempt inner) {
    return outer.shape() == Shape.STRUCTURE
        || (outer.shape() == Shape.CALL && !inner.isFound())
        || outer.offer().getClass() != inner.offer().getClass();
  }
}
