package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.term.Marks.LOOKUPS;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** {@code !(=E)}: E gets all other prefixes of the object, and is evaluated. */
final class LookUpContents extends Code {
  private final Node object;
  private final Use use;

  LookUpContents(Node object, Use use) {
    this.object = object;
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Term contents = object.right();
    int flags = (contents.flags() | (object.prefixes() & ~LOOKUPS)) ^ (object.flags() & INVERTED);
    return Evaluation.proceed(machine, contents, flags, use, object);
  }
}
