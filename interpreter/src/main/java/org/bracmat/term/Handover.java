package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.FILTERS;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.NOT;

/** What a node hands over to the term that takes its place (evaluation.md, section 1). */
public final class Handover {
  /** The flags that {@link #pass} looks at. */
  public static final int PASSED = INVERTED | FENCE;

  /** A node without any of these has nothing to bequeath. */
  public static final int BEQUEATHED = PASSED | FILTERS | ASSIGN;

  private Handover() {}

  /** Hands over polarity and the backquote. */
  public static Term pass(int from, Term heir) {
    return (from & PASSED) == 0 ? heir : heir.withFlags(passed(from, heir.flags()));
  }

  /** Also hands over {@code ?} and the filters, with the {@code ~} that belongs to a filter. */
  public static Term bequeath(int from, Term heir) {
    return (from & BEQUEATHED) == 0 ? heir : heir.withFlags(bequeathed(from, heir.flags()));
  }

  public static int passed(int from, int heir) {
    return (heir ^ (from & INVERTED)) | (from & FENCE);
  }

  public static int bequeathed(int from, int heir) {
    return passed(from, heir) | filters(from) | (from & ASSIGN);
  }

  /** The filter prefixes, and the {@code ~} if there are any. */
  public static int filters(int flags) {
    return (flags & FILTERS) == 0 ? 0 : flags & (FILTERS | NOT);
  }

  /** The filter prefix that a {@code ~} belongs to, or 0. */
  public static int negatedFilter(int flags) {
    // The bits of the filters rise in the order in which they claim the ~.
    return (flags & NOT) == 0 ? 0 : Integer.lowestOneBit(flags & FILTERS);
  }

  /** Whether there is a {@code ~} that belongs to no filter. */
  public static boolean negates(int flags) {
    return (flags & (FILTERS | NOT)) == NOT;
  }

  /** Whether these flags on a {@code :} node make it a string match. */
  public static boolean marksStringMatch(int flags) {
    return (flags & ATOM) != 0 && (flags & (FILTERS | NOT)) != (ATOM | NOT);
  }
}
