package org.bracmat.runtime;

import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.bracmat.term.Marks;
import org.bracmat.term.Term;

/** A prepared node that reports to the {@link Observer}. */
public final class Site {
  public enum Kind {
    /**
     * A statement, a body, or an operand of {@code &} or {@code |} that is not itself one of those.
     */
    STEP,
    /** The whole pattern of a match. */
    PATTERN,
    /** A part of a pattern, or a pattern that is found while matching. */
    SUBPATTERN
  }

  private final Kind kind;
  private final Term term;
  private int mark;

  public Site(Kind kind, Term term) {
    this.kind = kind;
    this.term = term;
  }

  /** Whether a body or an operand is a step: not if its own operands are, or if it is left out. */
  public static boolean isStep(Term code) {
    if (code.is(Operator.AND) || code.is(Operator.OR)) {
      return code.isFinished() || code.has(Marks.LOOKUPS);
    }
    Span span = code.span();
    return !code.isNil() || (span != null && span.end() > span.start());
  }

  public Kind kind() {
    return kind;
  }

  /** The code or pattern, which knows its place if it has one. */
  public Term term() {
    return term;
  }

  /** A number for the observer's own use, which saves it a look-up on each visit. At first 0. */
  public int mark() {
    return mark;
  }

  public void mark(int mark) {
    this.mark = mark;
  }
}
