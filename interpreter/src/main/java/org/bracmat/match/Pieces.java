package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.term.Marks.IMPLICIT;

import java.util.List;
import org.bracmat.runtime.Deferred;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Turns the pieces of a match into values. */
public final class Pieces {
  private Pieces() {}

  /** Assigns a piece to a variable, a run without copying it. False if the piece is refused. */
  public static boolean bind(Machine machine, Variable variable, Term piece, @Nullable Term end) {
    if (end != null) {
      machine.assign(variable, new Run(piece, end));
    } else if (!piece.has(LOOKUP | IMPLICIT)) {
      machine.assign(variable, piece);
    } else if (isFailedLookUp(piece)) {
      return false;
    } else {
      machine.assign(variable, ordinary(piece));
    }
    return true;
  }

  /** The piece as a term of its own. */
  static Term value(Term piece, @Nullable Term end) {
    return end == null ? ordinary(piece) : Lists.run(piece, end);
  }

  /** The piece as a value that is built only if it is read. */
  static Deferred deferred(Term piece, @Nullable Term end) {
    return new Run(piece, end);
  }

  static boolean isFailedLookUp(Term piece) {
    return piece.has(LOOKUP) && piece.isFinished();
  }

  /** The elements of a run after its first, as a piece; see {@link #endOf}. */
  static Term rest(Node run, @Nullable Term end) {
    Term tail = run.right();
    return end != null && ((Node) tail).right() == end ? ((Node) tail).left() : tail;
  }

  /** The end that goes with {@link #rest}: a run of one element is that element. */
  static @Nullable Term endOf(Node run, @Nullable Term end) {
    return end != null && ((Node) run.right()).right() == end ? null : end;
  }

  static Term ordinary(Term piece) {
    if (!piece.has(IMPLICIT)) {
      return piece;
    }
    if (piece instanceof SmallInt number) {
      return number.value() == 0 ? SmallInt.ZERO : SmallInt.ONE;
    }
    return Symbol.NIL;
  }

  /** A piece that has been assigned, and not been read yet. */
  public static final class Run extends Deferred {
    private final Term first;
    private final @Nullable Term end;

    Run(Term first, @Nullable Term end) {
      this.first = first;
      this.end = end;
    }

    public Term first() {
      return first;
    }

    public @Nullable Term end() {
      return end;
    }

    @Override
    public Term force() {
      return value(first, end);
    }

    @Override
    public List<Term> references() {
      return List.of(first);
    }
  }
}
