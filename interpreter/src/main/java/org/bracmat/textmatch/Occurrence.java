package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.term.Marks.IMPLICIT;

import org.bracmat.runtime.Variable;
import org.bracmat.term.Atom;
import org.jspecify.annotations.Nullable;

/**
 * A literal that must occur as it is. It is what makes a blank pattern look ahead (section 6.3).
 */
final class Occurrence extends TextMatcher {
  private final String literal;

  /** A literal with a minus sends the split to the byte before it, where its sign may be. */
  private final int signWidth;

  Occurrence(Atom atom) {
    super(atom, atom.hasEmptyText() || atom.has(IMPLICIT));
    this.literal = atom.text();
    this.signWidth = atom.has(MINUS) ? 1 : 0;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Split open = Split.ifOpen(skip);
    return finish(
        reach != null
            ? matchAhead(text.bytes, from, to, reach, open)
            : matchExactly(text.bytes, from, to, open));
  }

  private int matchAhead(String bytes, int from, int to, Split reach, @Nullable Split skip) {
    int differs = Comparison.firstDifference(bytes, from, bytes.length(), literal);
    if (differs - from == literal.length() && differs >= to) {
      reach.reach = differs;
      Split.close(skip);
      return SUCCESS | STOP;
    }
    if (skip != null) {
      int next = bytes.indexOf(literal, from);
      if (next < 0) {
        Split.close(skip);
      } else {
        skip.skip = Math.max(next - signWidth, from);
      }
      return STOP;
    }
    boolean mayFollow =
        differs >= to && Comparison.order(bytes, from, bytes.length(), literal, differs) < 0;
    return mayFollow ? FAILURE : STOP;
  }

  private int matchExactly(String bytes, int from, int to, @Nullable Split skip) {
    int differs = Comparison.firstDifference(bytes, from, to, literal);
    if (differs == to && to - from == literal.length()) {
      return SUCCESS | STOP;
    }
    if (skip == null) {
      return differs == to ? FAILURE : STOP;
    }
    int ending = to - literal.length();
    if (ending >= 0 && bytes.startsWith(literal, ending)) {
      skip.skip = Math.max(skip.skip, ending - signWidth);
    } else {
      Split.close(skip);
    }
    return STOP;
  }

  @Override
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return nextStart(bytes, from, to, literal);
  }

  static int nextStart(String bytes, int from, int to, String literal) {
    if (literal.isEmpty()) {
      return from;
    }
    char first = literal.charAt(0);
    int at = from;
    while (at < to && (bytes.charAt(at) != first || !bytes.startsWith(literal, at))) {
      at++;
    }
    return at;
  }
}
