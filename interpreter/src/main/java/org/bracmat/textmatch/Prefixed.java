package org.bracmat.textmatch;

import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NUMBER;

import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Puts filters and a dropped reach around a node that has such prefixes. */
final class Prefixed extends TextMatcher {
  private final TextMatcher node;
  private final @Nullable TextFilters filters;
  private final boolean dropsReach;
  private final boolean isList;

  private Prefixed(Term pattern, TextMatcher node, boolean dropsReach) {
    super(pattern, node.isSingle());
    this.node = node;
    this.filters = TextFilters.of(pattern.flags());
    this.dropsReach = dropsReach;
    this.isList = node instanceof Concatenation;
  }

  static TextMatcher around(Term pattern, TextMatcher node) {
    boolean dropsReach =
        pattern.has(ATOM)
            || (Handover.negates(pattern.flags())
                && (pattern instanceof Node || pattern.hasEmptyText()));
    return dropsReach || pattern.has(FRACTION | NUMBER | NONEMPTY)
        ? new Prefixed(pattern, node, dropsReach)
        : node;
  }

  @Override
  public int match(Text text, int from, int to, @Nullable Split reach, @Nullable Split skip) {
    if (filters == null) {
      return node.match(text, from, to, null, skip);
    }
    int refusal = filters.refusal(text.bytes, from, to);
    if (refusal != TextFilters.NONE) {
      return finish(refusal) | filters.lastSignal(from, to);
    }
    int outcome = node.match(text, from, to, dropsReach ? null : reach, skip);
    return isList ? outcome : outcome | filters.lastSignal(from, to);
  }
}
