package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.term.Marks.IMPLICIT;
import static org.bracmat.term.Marks.PRINTED;

import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;

/** The prefixes that test a piece before the pattern sees it (matching.md, section 4). */
public final class Filters {
  private Filters() {}

  /** Whether an atom that is no variable, such as {@code %}, tests the piece and no more. */
  public static boolean isBare(Atom atom) {
    return atom.hasEmptyText() && atom.has(FRACTION | NUMBER | NONEMPTY | ATOM);
  }

  /** Whether the filters among these flags refuse the piece. */
  public static boolean refuse(int flags, Term piece) {
    int passed = piece.has(IMPLICIT) ? 0 : NONEMPTY;
    if (piece instanceof Atom) {
      passed |= ATOM;
      if ((flags & (NUMBER | FRACTION)) != 0 && piece instanceof Numeral number) {
        passed |= number.isNumber() ? NUMBER : 0;
        passed |= number.isFraction() && !number.has(PRINTED & ~MINUS) ? FRACTION : 0;
      }
    }
    return (flags
            & ~(passed ^ Handover.negatedFilter(flags))
            & (FRACTION | NUMBER | NONEMPTY | ATOM))
        != 0;
  }
}
