package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LOOKUP_TWICE;
import static org.bracmat.term.Marks.LOOKUPS;
import static org.bracmat.term.Marks.UNFINISHED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Use;
import org.bracmat.term.Term;

/** {@code !(=E)} and {@code !('E)}: E gets all other prefixes of the object, and is evaluated. */
final class LookUpContents extends Code {
  private final Code object;
  private final Resolver resolver;
  private final Use use;

  LookUpContents(Machine machine, Code object, Use use) {
    this.object = object;
    this.resolver = new Resolver(machine);
    this.use = use;
  }

  @Override
  public Term eval(Machine machine) {
    Term cell = object.eval(machine);
    Term contents = resolver.lookUp(cell, cell.flags());
    if (contents == null || cell.has(LOOKUP_TWICE)) {
      return LookUp.follow(machine, cell.without(UNFINISHED), contents, use);
    }
    int flags = (contents.flags() | (cell.prefixes() & ~LOOKUPS)) ^ (cell.flags() & INVERTED);
    return Evaluation.proceed(machine, contents, flags, use, cell);
  }
}
