package org.bracmat.textmatch;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NOT;

import org.bracmat.match.Attempt;
import org.bracmat.match.Outcome;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.TextPattern;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A pattern node that has been prepared for string matching. */
public abstract class TextMatcher extends Attempt implements TextPattern {
  /** {@code singleByShape} counts if the node's prefixes leave singleness open. */
  protected TextMatcher(Term pattern, boolean singleByShape) {
    super(pattern, isSingle(pattern.flags(), singleByShape));
  }

  /**
   * Offers it the bytes {@code from} up to {@code to}, and gives the {@link Outcome}.
   *
   * @param reach the split whose reach it may move, if any
   * @param skip the split whose skip it may move or close, if any
   */
  public abstract int match(
      Text text, int from, int to, @Nullable Split reach, @Nullable Split skip);

  /**
   * The first offset, at most {@code to}, at which an attempt without a skip is not sure to fail,
   * without an effect and without limit. The variable is assigned between the attempts.
   */
  int nextStart(String bytes, int from, int to, @Nullable Variable changing) {
    return from;
  }

  @Override
  public final int matchWhole(Machine machine, Atom subject) {
    var text = new Text(machine, subject);
    return match(text, text.start, text.bytes.length(), null, null);
  }

  static boolean isSingle(int flags, boolean byShape) {
    return (flags & FENCE) != 0 || (byShape && (flags & (FILTERS | NOT | ASSIGN | LOOKUP)) == 0);
  }
}
