package org.bracmat.runtime;

import java.util.List;
import org.bracmat.term.Term;

/** A variable's value that is not built until it is read, such as a slice of a list or a text. */
public abstract class Deferred {
  /** Builds the value. That runs no Bracmat code. */
  public abstract Term force();

  /** The terms that it keeps alive, as far as they can hold objects. */
  public List<Term> references() {
    return List.of();
  }
}
