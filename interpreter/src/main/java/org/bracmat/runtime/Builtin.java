package org.bracmat.runtime;

import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** A function that is written in Java. */
@FunctionalInterface
public interface Builtin {
  /**
   * Answers a call, whose right operand is the argument. The call is finished, and has the prefixes
   * and polarity that it was written with.
   *
   * @return {@code call.flipped()} to refuse it. A result loses the call's prefixes unless it goes
   *     through {@link org.bracmat.term.Handover}. An unfinished result is evaluated afterwards.
   */
  Term call(Machine machine, Node call);
}
