package org.bracmat.builtin;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** {@code flg} takes the prefixes off a term, {@code glf} puts them on (builtins.md, section 3). */
final class PrefixFunctions {
  private static final int MOVABLE = Marks.PRINTED & ~MINUS;

  private PrefixFunctions() {}

  static Term flg(Machine machine, Node call) {
    Term whole =
        call.right() instanceof Cell cell && (cell.left().flags() & MOVABLE) == 0
            ? cell.right()
            : call.right();
    int prefixes = whole.flags() & MOVABLE;
    int negation = Handover.negates(prefixes) ? INVERTED : 0;
    int removed = whole.has(Marks.LOOKUPS) ? MOVABLE | Marks.UNFINISHED : MOVABLE;
    Term carrier = Symbol.raw("", live(prefixes) | negation);
    Term bare = whole.withFlags((whole.flags() & ~removed) ^ negation);
    return answer(call, Node.unfinished(Operator.DOT, carrier, bare));
  }

  static Term glf(Machine machine, Node call) {
    if (!(call.right() instanceof Cell cell
        && cell.right() instanceof Node parts
        && parts.is(Operator.DOT))) {
      return call.flipped();
    }
    int prefixes = parts.left().flags() & MOVABLE;
    Term bare = parts.right();
    if (bare.has(prefixes)) {
      return call.flipped();
    }
    int negation = Handover.negates(prefixes) ? INVERTED : 0;
    return answer(call, bare.withFlags((bare.flags() | live(prefixes)) ^ negation));
  }

  /** A {@code !} has yet to be acted on. */
  private static int live(int prefixes) {
    return (prefixes & Marks.LOOKUPS) == 0 ? prefixes : prefixes | Marks.UNFINISHED;
  }

  private static Term answer(Node call, Term contents) {
    return Handover.bequeath(call.flags(), Cell.object(contents));
  }
}
