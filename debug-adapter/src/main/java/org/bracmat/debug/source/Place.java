package org.bracmat.debug.source;

import org.bracmat.runtime.Site;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A step or a sub-pattern in a file.
 *
 * @param unit numbers the stretches that run at different times: the statements, and each value
 *     that a definition stores
 * @param body for the definition of a function, the span of its body
 */
public record Place(Span span, boolean isStep, int unit, @Nullable Span body) {
  /** Whether a site is written here, given that it is in this file. */
  public boolean holds(Site site) {
    Span written = site.term().span();
    return written != null
        && written.start() == span.start()
        && written.end() == span.end()
        && isStep == (site.kind() == Site.Kind.STEP);
  }
}
