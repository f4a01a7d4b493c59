package org.bracmat.runtime;

import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** An expression that has been prepared to run. */
public abstract class Code {
  private final @Nullable Variable source;

  protected Code() {
    source = null;
  }

  /** For code whose value is what this variable holds, whenever that is a finished term. */
  protected Code(@Nullable Variable source) {
    this.source = source;
  }

  /** The finished value, within the freedom that the code's {@link Use} gave it. */
  public abstract Term eval(Machine machine);

  /** As {@link #eval}. Most operands are constants and variables, which need no virtual call. */
  public final Term operand(Machine machine) {
    Term value = source == null ? null : source.value();
    return value != null ? value : eval(machine);
  }
}
