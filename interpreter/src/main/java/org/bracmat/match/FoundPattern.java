package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A place where the pattern is found while matching: in a variable, or as the result of a call. */
final class FoundPattern {
  private static final int NEEDS_PREPARING =
      ASSIGN | LOOKUP | POSITION | FENCE | FRACTION | NUMBER | NONEMPTY | ATOM;

  private @Nullable Term lastPattern;
  private int lastFlags;
  private @Nullable Matcher lastMatcher;

  /** Offers the piece to the pattern, as it is with these flags. */
  int match(
      Machine machine,
      Term pattern,
      int flags,
      Term piece,
      @Nullable Term end,
      int position,
      Term frame) {
    if (pattern instanceof Atom atom && (flags & NEEDS_PREPARING) == 0) {
      return Literal.attempt(atom, flags, piece);
    }
    Matcher matcher = lastMatcher;
    if (matcher == null || pattern != lastPattern || flags != lastFlags) {
      matcher = Patterns.cached(machine, pattern, flags);
      lastMatcher = matcher;
      lastPattern = pattern;
      lastFlags = flags;
    }
    machine.enter(pattern);
    try {
      return matcher.match(machine, piece, end, position, frame);
    } finally {
      machine.leave();
    }
  }
}
