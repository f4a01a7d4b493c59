package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.term.Marks.HOPELESS;

import org.bracmat.match.Names;
import org.bracmat.match.Outcome;
import org.bracmat.match.SubjectCode;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code F$A} and {@code F'A}: the result of the call is the pattern. */
final class TextCall extends TextMatcher {
  private final Node call;
  private final SubjectCode code;
  private final FoundText found = new FoundText();

  TextCall(Machine machine, Node call) {
    super(call, false);
    this.call = call;
    this.code = SubjectCode.ofCall(machine, call);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    Term result = code.eval(text.machine, text.piece(from, to, false));
    Split.close(skip);
    if (!SubjectCode.gavePattern(call, result)) {
      boolean stops = !result.succeeded() && result.has(FENCE | HOPELESS);
      return finish(stops ? STOP : FAILURE);
    }
    if (SubjectCode.accepts(result)) {
      return finish(SUCCESS);
    }
    int outcome = found.match(result, Names.inherited(call.flags(), result), text, from, to, null);
    return finish(outcome ^ Outcome.of(Handover.negates(result.flags())));
  }
}
