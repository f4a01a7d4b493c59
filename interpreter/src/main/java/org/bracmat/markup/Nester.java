package org.bracmat.markup;

import static org.bracmat.syntax.Operator.BLANK;

import java.util.List;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** {@code nestML$}: pairs start and end tags into elements, going from right to left. */
public final class Nester {
  /** An end tag that waits for its start tag, with the items that follow it. */
  private record Pending(Term name, @Nullable Term following, @Nullable Pending outer) {}

  private @Nullable Pending pending;

  /** The items between here and the innermost pending end tag. */
  private @Nullable Term items;

  private Nester() {}

  public static Term nest(Machine machine, Term flat) {
    var nester = new Nester();
    List<Term> items = Items.of(flat);
    for (int i = items.size() - 1; i >= 0; i--) {
      nester.prepend(items.get(i));
    }
    Term nested = nester.withoutStrayTags();
    return HtmlRepair.isCalledFor(nested) ? HtmlRepair.repair(machine, nested) : nested;
  }

  private void prepend(Term item) {
    Term first = item;
    Node pair = Items.asPair(item);
    if (pair != null && !Items.isElement(pair)) {
      Term closed = Items.closedName(pair);
      if (closed != null) {
        pending = new Pending(closed, items, pending);
        items = null;
        return;
      }
      Pending endTag = pending;
      if (endTag != null && sameName(endTag.name, pair.left())) {
        first = Items.element(pair.left(), pair.right(), items == null ? Symbol.NIL : items);
        items = endTag.following;
        pending = endTag.outer;
      }
    }
    items = items == null ? first : Node.of(BLANK, first, items);
  }

  private static boolean sameName(Term a, Term b) {
    return a == b || TermOrder.equal(a, b);
  }

  /** All before the first stray end tag. If that is HTML's, it gets the start tag that it lacks. */
  private Term withoutStrayTags() {
    Term kept = items == null ? Symbol.NIL : items;
    if (pending == null || !Items.word(pending.name).equalsIgnoreCase("html")) {
      return kept;
    }
    List<Term> all = Items.of(kept);
    var before = new Lists.Builder(BLANK);
    for (int i = 0; i < all.size(); i++) {
      Node pair = Items.asPair(all.get(i));
      if (pair != null && Items.isElement(pair)) {
        Term content = Lists.of(BLANK, all.subList(i, all.size()));
        before.add(Items.element(pending.name, Symbol.NIL, content));
        break;
      }
      before.add(all.get(i));
    }
    return before.build();
  }
}
