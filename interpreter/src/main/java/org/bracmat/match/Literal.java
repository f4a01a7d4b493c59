package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.MINUS;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Numeral;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.FoldingReader;
import org.jspecify.annotations.Nullable;

/** An atom that is compared with the piece (matching.md, section 5). */
final class Literal extends Matcher {
  private static final int IF_LESS = 1;
  private static final int IF_EQUAL = 2;
  private static final int IF_GREATER = 4;

  private final Atom atom;

  Literal(Atom atom) {
    super(atom, true);
    this.atom = atom;
  }

  /** A whole attempt of an atom that was not prepared, and has no backquote and no other filter. */
  static int attempt(Atom atom, int flags, Term piece) {
    return accepts(atom, flags, piece) ? SUCCESS | STOP : STOP;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    return finish(attempt(atom, atom.flags(), piece));
  }

  @Override
  boolean rejects(Term piece) {
    return refuses(piece) || !accepts(atom, atom.flags(), piece);
  }

  @Override
  @Nullable Key key() {
    return bare ? new Key(Variable.constant(atom), null) : null;
  }

  private static boolean accepts(Atom pattern, int flags, Term piece) {
    if (!(piece instanceof Atom atom)) {
      return Handover.negates(flags);
    }
    if (pattern instanceof Numeral number
        && atom instanceof Numeral candidate
        && candidate.isNumber()
        && (flags & FENCE) == 0) {
      return holds(flags, Numeral.compare(candidate, number));
    }
    int relation = flags & (LESS | GREATER);
    if (relation == 0) {
      boolean equal = Atom.sameText(atom, pattern) && !differInSignOfI(atom, pattern);
      return holds(flags, equal ? 0 : 1);
    }
    if (isI(pattern) && isI(atom)) {
      return relation == (LESS | GREATER) && holds(flags, differInSignOfI(atom, pattern) ? 1 : 0);
    }
    boolean folds = (flags & (LESS | GREATER | FRACTION | NUMBER)) == (LESS | GREATER);
    return holds(
        flags,
        folds
            ? FoldingReader.compare(atom.text(), pattern.text())
            : Atom.compareText(atom, pattern));
  }

  /** Whether the relation that the prefixes spell holds, if the piece compares so. */
  private static boolean holds(int flags, int order) {
    return (acceptedOrders(flags) & (order < 0 ? IF_LESS : order == 0 ? IF_EQUAL : IF_GREATER))
        != 0;
  }

  static int acceptedOrders(int flags) {
    int spelled = ((flags & LESS) != 0 ? IF_LESS : 0) | ((flags & GREATER) != 0 ? IF_GREATER : 0);
    int wanted = spelled == 0 ? IF_EQUAL : spelled;
    boolean not = (flags & (NOT | FRACTION | NUMBER)) == NOT;
    return not ? ~wanted : wanted;
  }

  /** The only symbol whose minus counts. The texts are known to be equal. */
  private static boolean differInSignOfI(Atom a, Atom b) {
    return a.has(MINUS) != b.has(MINUS) && isI(a);
  }

  private static boolean isI(Atom atom) {
    return atom instanceof Symbol symbol && symbol.length() == 1 && symbol.text().charAt(0) == 'i';
  }
}
