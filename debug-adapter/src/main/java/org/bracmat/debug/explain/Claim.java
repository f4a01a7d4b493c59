package org.bracmat.debug.explain;

import java.util.ArrayDeque;
import java.util.List;
import org.bracmat.debug.record.Event;
import org.jspecify.annotations.Nullable;

/**
 * A sub-pattern that has matched and holds on to its piece, and the one before it.
 *
 * @param progress how many leaves of the pattern have matched, up to and including this
 */
public record Claim(Event match, @Nullable Claim earlier, int progress) {
  static int progressOf(@Nullable Claim claim) {
    return claim == null ? 0 : claim.progress;
  }

  /** The last of a chain, from left to right. */
  static List<Event> last(@Nullable Claim chain, int most) {
    var matches = new ArrayDeque<Event>();
    for (Claim claim = chain; claim != null && matches.size() < most; claim = claim.earlier) {
      matches.push(claim.match);
    }
    return List.copyOf(matches);
  }
}
