package org.bracmat.syntax.recovery;

import java.util.List;
import org.bracmat.syntax.recovery.Outline.Line;
import org.bracmat.syntax.recovery.Outline.Parenthesis;
import org.bracmat.syntax.recovery.Outline.Part;

/** Tells from a statement's indentation where the lost partner of a parenthesis stood. */
final class Gaps {
  private final Outline outline;
  private final Part statement;

  Gaps(Outline outline, Part statement) {
    this.outline = outline;
    this.statement = statement;
  }

  /** Returns where the {@code (} at an index of the row should be closed. */
  int afterOpen(List<Parenthesis> row, int index) {
    Parenthesis open = row.get(index);
    int depth = 0;
    for (int i = index; ; i++) {
      boolean last = i + 1 == row.size();
      if (depth == 0) {
        int limit = last ? statement.end() - 1 : row.get(i + 1).offset();
        for (Line line : linesAfter(row.get(i).line())) {
          if (line.firstToken() > limit) {
            break;
          }
          if (liesOutside(line, open)) {
            return vacantSpot(line.previousEnd(), open);
          }
        }
      }
      if (last) {
        return vacantSpot(statement.end(), open);
      }
      Parenthesis next = row.get(i + 1);
      depth += next.opens() ? 1 : -1;
      if (depth < 0) {
        return next.startsLine() ? vacantSpot(next.line().previousEnd(), open) : next.offset();
      }
    }
  }

  /** Returns where the {@code )} at an index of the row was opened, or -1 if nothing shows it. */
  int beforeClose(List<Parenthesis> row, int index) {
    Parenthesis close = row.get(index);
    if (!close.startsLine()) {
      return -1;
    }
    for (int number = close.line().number() - 1; number >= 0; number--) {
      Line line = outline.lines.get(number);
      if (line.firstToken() < statement.start()) {
        break;
      }
      // Lines within the group start in its column, or at least two further in.
      if (line.indent() < close.column() || line.indent() == close.column() + 1) {
        int gap = line.start() + close.column();
        return isSpaceInCode(gap, line) && balancesFrom(gap, row, index) ? gap : -1;
      }
    }
    return -1;
  }

  private List<Line> linesAfter(Line line) {
    return outline.lines.subList(line.number() + 1, outline.lines.size());
  }

  private boolean liesOutside(Line line, Parenthesis open) {
    if (outline.isBlankFrom(open.offset() + 1)) {
      return line.indent() < open.column() && line.indent() <= open.line().indent();
    }
    return line.indent() < open.column()
        || (line.indent() == open.column() && !line.startsWithOperator());
  }

  /**
   * Prefers to the end of a token the line below it, if that holds just the indent of a lost ")".
   */
  private int vacantSpot(int tokenEnd, Parenthesis open) {
    if (!outline.isBlankFrom(tokenEnd)) {
      return tokenEnd;
    }
    int below = outline.nextLineStart(tokenEnd);
    int spot = below + open.column();
    boolean vacant =
        outline.text.startsWith(" ".repeat(open.column()), below)
            && (spot == statement.terminator() || spot == outline.lineEnd(spot));
    return vacant && spot < outline.text.length() ? spot : tokenEnd;
  }

  private boolean isSpaceInCode(int offset, Line line) {
    return offset < outline.lineEnd(line.start())
        && outline.text.charAt(offset) == ' '
        && outline
            .text
            .substring(line.start(), offset)
            .chars()
            .noneMatch(c -> "\"{\\".indexOf(c) >= 0);
  }

  private static boolean balancesFrom(int offset, List<Parenthesis> row, int index) {
    int depth = 0;
    for (int i = index - 1; i >= 0 && row.get(i).offset() > offset && depth >= 0; i--) {
      depth += row.get(i).opens() ? -1 : 1;
    }
    return depth == 0;
  }
}
