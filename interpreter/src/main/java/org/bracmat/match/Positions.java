package org.bracmat.match;

import static java.util.Objects.requireNonNull;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.PIN;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.GREATER;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LESS;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** What {@code [E} asks of a position, in a tree match or a string match (section 8). */
public final class Positions {
  private final Machine machine;
  private final @Nullable Names variable;
  private final @Nullable Code expression;

  /** Counts the elements of the frame, which only a negative position needs. */
  public interface Frame {
    int length();
  }

  public Positions(Machine machine, Term pattern) {
    this.machine = machine;
    boolean assigns = pattern.has(ASSIGN);
    this.variable = assigns ? new Names(machine, pattern) : null;
    this.expression =
        assigns ? null : machine.evaluator().prepare(pattern.without(INVERTED), Use.VALUE);
  }

  /** The outcome for an empty piece at this position. */
  public int attempt(int position, Frame frame) {
    if (expression == null) {
      return assign(requireNonNull(variable), position);
    }
    Term wanted = expression.operand(machine);
    if (!wanted.succeeded()) {
      return FAILURE;
    }
    if (wanted.has(ASSIGN)) {
      return assign(new Names(machine, wanted), position);
    }
    if (!(wanted instanceof Numeral number) || number.isFraction() || number.has(NONEMPTY)) {
      return STOP | PIN;
    }
    return compare(position, resolve(number, frame), wanted.flags()) | STOP | PIN;
  }

  /** The position that an integer stands for: a negative one counts from the end. */
  public static long resolve(Numeral integer, Frame frame) {
    if (!(integer instanceof SmallInt small)) {
      return integer.signum() * (long) Integer.MAX_VALUE;
    }
    return small.value() < 0 ? small.value() + 1 + frame.length() : small.value();
  }

  private int assign(Names names, int position) {
    Term name = names.name();
    if (!names.isName(name)) {
      return FAILURE;
    }
    return names.assign(name, names.flagsOf(name), SmallInt.of(position)) | STOP | PIN;
  }

  private static int compare(long position, long wanted, int flags) {
    int limit = position >= wanted ? LIMIT : 0;
    return switch (flags & (NOT | LESS | GREATER)) {
      case 0, NOT | LESS | GREATER -> Outcome.of(position == wanted) | limit;
      case LESS -> Outcome.of(position < wanted) | limit;
      case NOT | GREATER -> Outcome.of(position <= wanted) | limit;
      case GREATER -> Outcome.of(position > wanted);
      case NOT | LESS -> Outcome.of(position >= wanted);
      default -> Outcome.of(position != wanted);
    };
  }
}
