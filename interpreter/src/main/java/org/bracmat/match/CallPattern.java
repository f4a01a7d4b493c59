package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.match.Outcome.succeeded;
import static org.bracmat.syntax.Prefixes.FENCE;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code F$A} and {@code F'A}: the result of the call is the pattern (section 11). */
final class CallPattern extends Matcher {
  private final Node call;
  private final SubjectCode code;
  private final FoundPattern found = new FoundPattern();
  private @Nullable Descent operands;

  CallPattern(Machine machine, Node call) {
    super(call, false);
    this.call = call;
    this.code = SubjectCode.ofCall(machine, call);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    if (refuses(piece)) {
      return finish(FAILURE);
    }
    Term result = code.eval(machine, Pieces.deferred(piece, end));
    if (!SubjectCode.gavePattern(call, result)) {
      int fence = !result.succeeded() && result.has(FENCE) ? STOP : 0;
      return finish(piece.is(call.operator()) ? descend(machine, (Node) piece, fence) : fence);
    }
    if (SubjectCode.accepts(result)) {
      return finish(SUCCESS);
    }
    int outcome =
        found.match(
            machine, result, Names.inherited(call.flags(), result), piece, end, position, frame);
    return finish(outcome ^ Outcome.of(Handover.negates(result.flags())));
  }

  private int descend(Machine machine, Node piece, int fence) {
    if (operands == null) {
      operands = Patterns.operands(machine, call);
    }
    int l = operands.matchLeft(machine, piece);
    int r = succeeded(l) ? operands.matchRight(machine, piece, null) : fence;
    return (r | (l & (STOP | CUT))) & ~LIMIT;
  }
}
