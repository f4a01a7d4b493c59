package org.bracmat.runtime;

import org.bracmat.term.Term;

/** An expression that has been prepared to run. */
public abstract class Code {
  /** The finished value, within the freedom that the code's {@link Use} gave it. */
  public abstract Term eval(Machine machine);
}
