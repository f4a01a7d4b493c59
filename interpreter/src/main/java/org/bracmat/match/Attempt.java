package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.FENCE;

import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** What every pattern node has, in a tree match or a string match: the finish of an attempt. */
public abstract class Attempt {
  private final boolean single;
  private final int addedSignals;
  private final int negation;

  protected Attempt(Term pattern, boolean single) {
    this.single = single;
    this.addedSignals = pattern.has(FENCE) ? STOP | CUT : STOP;
    this.negation = Outcome.of(pattern instanceof Node && Handover.negates(pattern.flags()));
  }

  /** Whether it keeps a list from offering it more than one element. */
  public final boolean isSingle() {
    return single;
  }

  protected final int finish(int outcome) {
    boolean adds = single || (outcome & (SUCCESS | STOP | CUT)) == CUT;
    return (adds ? outcome | addedSignals : outcome) ^ negation;
  }

  /** The finish after the core of a list pattern has run. */
  protected final int finishList(int outcome) {
    return (single ? outcome | addedSignals : outcome) ^ negation;
  }
}
