package org.bracmat.lsp.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/** The stretches of a file in which the {@link Context} differs from that around them. */
final class Regions {
  private record Region(int start, int end, Context context, @Nullable Region outer) {}

  /** In order of their starts, outer before inner. */
  private final List<Region> regions = new ArrayList<>();

  private @Nullable Region open;

  void enter(Expression expression, Context context) {
    open = new Region(expression.start(), expression.end(), context, open);
    regions.add(open);
  }

  void leave() {
    open = requireNonNull(open).outer();
  }

  /** Returns the context of the innermost region that holds all of a range. */
  Context covering(int start, int end) {
    int index = SyntaxTree.lastFrom(regions, Region::start, start);
    Region region = index < 0 ? null : regions.get(index);
    while (region != null && region.end() < end) {
      region = region.outer();
    }
    return region == null ? Context.TOP_LEVEL : region.context();
  }
}
