package org.bracmat.match;

import static org.bracmat.match.Outcome.ofTest;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code [%E}: succeeds if E does, with the piece in {@code sjt}. */
final class Test extends Matcher {
  private final SubjectCode code;

  Test(Machine machine, Term pattern) {
    super(pattern, false);
    this.code = SubjectCode.ofTest(machine, pattern);
  }

  @Override
  public int match(Machine machine, Term piece, @Nullable Term end, int position, Term frame) {
    return ofTest(code.eval(machine, Pieces.deferred(piece, end)));
  }

  @Override
  boolean rejects(Term piece) {
    return false;
  }
}
