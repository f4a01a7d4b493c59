package org.bracmat.match;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.succeeded;
import static org.bracmat.syntax.Prefixes.MINUS;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code $E}: the top node of E is matched literally, prefixes and all (section 11). */
final class Escape extends Matcher {
  private final Term escaped;
  private final int wantedPrefixes;
  private final @Nullable Descent operands;

  Escape(Machine machine, Node pattern) {
    super(pattern, false);
    this.escaped = pattern.right();
    this.wantedPrefixes = escaped.prefixes() & ~MINUS;
    this.operands = escaped instanceof Node node ? Patterns.operands(machine, node) : null;
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    if ((piece.flags() & wantedPrefixes) != wantedPrefixes) {
      return finish(STOP);
    }
    if (operands == null) {
      return finish(Outcome.of(acceptsAsAtom(piece)) | STOP);
    }
    if (!(piece instanceof Node node) || !escaped.is(node.operator())) {
      return finish(STOP);
    }
    int l = operands.matchLeft(machine, node);
    int r = succeeded(l) ? operands.matchRight(machine, node, end) : FAILURE;
    return finish((r | (l & STOP)) & ~LIMIT);
  }

  private boolean acceptsAsAtom(Term piece) {
    if (escaped.isNil()) {
      return piece.prefixes() == 0;
    }
    boolean signFits = !escaped.has(MINUS) || piece.has(MINUS);
    return signFits
        && (escaped.hasEmptyText()
            || (piece instanceof Atom atom && Atom.sameText(atom, (Atom) escaped)));
  }
}
