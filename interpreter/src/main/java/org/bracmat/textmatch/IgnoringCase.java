package org.bracmat.textmatch;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.LIMIT;
import static org.bracmat.match.Outcome.PIN;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;

import org.bracmat.term.Atom;
import org.bracmat.text.FoldingReader;
import org.jspecify.annotations.Nullable;

/** A literal with {@code ~<>} or {@code <>}, compared in lower case (section 6.2). */
final class IgnoringCase extends TextMatcher {
  private final String literal;
  private final boolean wantsSame;

  IgnoringCase(Atom atom, Relation relation) {
    super(atom, false);
    this.literal = atom.text();
    this.wantsSame = relation == Relation.SAME;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    var piece = new FoldingReader(text.bytes, from);
    var wanted = new FoldingReader(literal, 0);
    boolean differs = false;
    while (!differs && wanted.hasNext() && piece.offset() < to) {
      differs = piece.next() != wanted.next();
    }
    if (differs || (wanted.hasNext() && !piece.hasNext())) {
      return finish(wantsSame ? STOP : SUCCESS | STOP);
    }
    if (!wanted.hasNext() && piece.offset() == to) {
      return finish(wantsSame ? SUCCESS | STOP : FAILURE);
    }
    return finish(wantsSame ? FAILURE : SUCCESS | STOP | CUT | PIN | LIMIT);
  }
}
