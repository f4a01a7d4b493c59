package org.bracmat.markup;

import java.util.List;
import java.util.Locale;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** Makes elements of the start tags whose end tags HTML allows to be left out. */
final class HtmlRepair {
  private final Machine machine;
  private final List<Term> items;
  private int next;

  private HtmlRepair(Machine machine, List<Term> items) {
    this.machine = machine;
    this.items = items;
  }

  /** Whether the top level of nested data says that they are HTML. */
  static boolean isCalledFor(Term nested) {
    for (Term item : Items.of(nested)) {
      if (Items.name(item).equalsIgnoreCase("html")
          || Items.textAfter(Items.DOCTYPE, item).toLowerCase(Locale.ROOT).contains("html")) {
        return true;
      }
    }
    return false;
  }

  static Term repair(Machine machine, Term list) {
    return new HtmlRepair(machine, Items.of(list)).takeWithin(0);
  }

  /** Takes the items up to one that ends an element of any of these open kinds. */
  private Term takeWithin(int openKinds) {
    var taken = new Lists.Builder(Operator.BLANK);
    while (next < items.size()
        && (Html.kindsEndedBy(Items.name(items.get(next))) & openKinds) == 0) {
      Term item = items.get(next++);
      Node pair = Items.asPair(item);
      taken.add(pair == null ? item : repaired(pair, openKinds));
    }
    return taken.build();
  }

  private Term repaired(Node pair, int openKinds) {
    String name = Items.name(pair);
    Term content;
    machine.enter(pair.left());
    try {
      if (Items.isElement(pair)) {
        content = repair(machine, Items.content(pair));
      } else if (Html.isVoid(name)) {
        content = Symbol.NIL;
      } else if (Html.kind(name) != 0) {
        content = takeWithin(openKinds | Html.kind(name));
      } else {
        return pair;
      }
    } finally {
      machine.leave();
    }
    return Items.element(pair.left(), Items.attributes(pair), content);
  }
}
