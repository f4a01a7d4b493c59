package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.ofTest;

import org.bracmat.match.SubjectCode;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code [%E}: succeeds if E does, with the piece in {@code sjt}. */
final class TextTest extends TextMatcher {
  private final SubjectCode code;

  TextTest(Machine machine, Term pattern) {
    super(pattern, false);
    this.code = SubjectCode.ofTest(machine, pattern);
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    return ofTest(code.eval(text.machine, text.piece(from, to, false)));
  }
}
