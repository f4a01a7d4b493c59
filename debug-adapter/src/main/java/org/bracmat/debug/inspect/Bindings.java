package org.bracmat.debug.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Local;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Slots;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What each name means in one frame. Under dynamic scope that is the innermost slot which was not
 * pushed after that frame began.
 */
final class Bindings {
  private final Machine machine;
  private final Values values;
  private final Frame innermost;
  private final Frame frame;

  /** For the variables that later frames have pushed: how many slots they had before. */
  private final Map<Variable, Integer> sizes = new HashMap<>();

  Bindings(Machine machine, Values values, Frame innermost, Frame frame) {
    this.machine = machine;
    this.values = values;
    this.innermost = innermost;
    this.frame = frame;
    for (Frame inner = innermost;
        inner != null && inner.depth() > frame.depth();
        inner = inner.parent()) {
      for (Local local : inner.locals()) {
        sizes.merge(local.variable(), local.slot(), Math::min);
      }
    }
  }

  /** The variables that have slots which this frame does not see, with how many it does. */
  Map<Variable, Integer> shortened() {
    return sizes;
  }

  /** The locals of the frame's function, with {@code arg}, {@code its} and {@code sjt}. */
  List<Item> locals() {
    var items = new ArrayList<Item>();
    var seen = new HashSet<Variable>();
    for (Frame own = frame; own != null && own.calls() == frame.calls(); own = own.parent()) {
      items.addAll(unseen(own, seen));
    }
    Variable sjt = machine.variables().named("sjt");
    Item subject = frame.nearest(Attempt.class) == null || seen.contains(sjt) ? null : lookUp(sjt);
    if (subject != null) {
      items.add(subject);
    }
    return items;
  }

  /** The locals of the callers that nothing hides, each saying whose it is. */
  List<Item> inherited() {
    var items = new ArrayList<Item>();
    var seen = new HashSet<Variable>();
    for (Frame outer = frame; outer != null; outer = outer.parent()) {
      for (Item item : unseen(outer, seen)) {
        if (outer.calls() < frame.calls()) {
          items.add(item.named(item.name() + " (from " + CallStack.ownerOf(outer) + ")"));
        }
      }
    }
    return items;
  }

  /** The variables that no call has pushed, hidden or not, without the predefined ones. */
  List<Item> globals() {
    Map<Variable, Integer> globalSizes = new HashMap<>();
    for (Frame any = innermost; any != null; any = any.parent()) {
      any.locals().forEach(local -> globalSizes.merge(local.variable(), local.slot(), Math::min));
    }
    var items = new ArrayList<Item>();
    for (Variable variable : machine.variables().allBound()) {
      int size = Math.min(globalSizes.getOrDefault(variable, Integer.MAX_VALUE), variable.size());
      if (size > 0 && !isPredefined(variable)) {
        items.add(
            item(new Target.Slot(variable, 0, Target.Slot.GLOBAL), size, size == sizeOf(variable)));
      }
    }
    return items;
  }

  /** What {@code !name} finds, unevaluated; null if nothing. */
  @Nullable Item lookUp(Variable variable) {
    int size = sizeOf(variable);
    if (size == 0) {
      return null;
    }
    for (Frame outer = frame; outer != null; outer = outer.parent()) {
      for (Local local : outer.locals()) {
        if (local.variable() == variable && local.slot() < size) {
          return item(new Target.Slot(variable, local.slot(), outer.began()), size, true);
        }
      }
    }
    return item(new Target.Slot(variable, 0, Target.Slot.GLOBAL), size, true);
  }

  /** The names that are bound in this frame, in byte order. */
  List<Variable> visible() {
    return machine.variables().allBound().stream().filter(bound -> sizeOf(bound) > 0).toList();
  }

  private List<Item> unseen(Frame owner, Set<Variable> seen) {
    var items = new ArrayList<Item>();
    for (Local local : owner.locals()) {
      Variable variable = local.variable();
      // A function without locals has the empty name in their place.
      if (!variable.name().isEmpty() && local.slot() < sizeOf(variable) && seen.add(variable)) {
        var slot = new Target.Slot(variable, local.slot(), owner.began());
        items.add(item(slot, sizeOf(variable), true));
      }
    }
    return items;
  }

  /** A variable whose slots go from the first up to a size. */
  private Item item(Target.Slot first, int size, boolean isVisible) {
    if (size - first.slot() == 1) {
      return values.of(first, isVisible ? "!" + first.name() : null);
    }
    Target whole = first.isGlobal() ? new Target.Global(first.variable().name()) : null;
    return values.array(first, size - first.slot(), whole);
  }

  private int sizeOf(Variable variable) {
    return Math.min(sizes.getOrDefault(variable, Integer.MAX_VALUE), variable.size());
  }

  private static boolean isPredefined(Variable variable) {
    Object stored = variable.stored(0);
    Span span = stored instanceof Term value ? value.span() : null;
    return Slots.isUnreadPredefined(stored)
        || (span != null && span.source().name().equals("<" + variable.name() + ">"));
  }
}
