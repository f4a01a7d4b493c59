package org.bracmat.hash;

import java.util.List;
import java.util.function.UnaryOperator;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Change;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The methods of a hash table. */
public final class HashTable implements BuiltinObject {
  private final Cell cell = Cell.builtIn("hash", this);
  private Table table;

  private HashTable(Term size) {
    table = emptyTable(size);
  }

  /** The {@link BuiltinObject.Constructor} for {@code new$hash}. */
  public static Cell construct(Machine machine, Term size) {
    return new HashTable(size).cell;
  }

  @Override
  public @Nullable Term call(Machine machine, String method, Node call) {
    if (machine.isObserved() && !method.equals("find") && machine.observer().isTrial()) {
      setTable(machine, table.copy());
    }
    return switch (method) {
      case "find" -> find(call);
      case "insert" -> insert(machine, call);
      case "remove" -> remove(machine, call);
      case "forall" -> forall(machine, call);
      case "ISO" -> replaceTable(machine, table.rekeyed(/* foldsCase= */ true), call);
      case "casesensitive" -> replaceTable(machine, table.rekeyed(/* foldsCase= */ false), call);
      case "New", "Die" -> replaceTable(machine, emptyTable(call.right()), call);
      default -> null;
    };
  }

  @Override
  public List<Term> references() {
    return table.fromLastBucket();
  }

  /** The number of different keys. */
  public int keyCount() {
    return table.keyCount();
  }

  /** The pairs of each key, in byte order of the keys. Unlike a method, it changes nothing. */
  public List<Term> groupsByKey() {
    return table.groupsByKey();
  }

  private static Table emptyTable(Term size) {
    int buckets =
        size instanceof SmallInt integer && integer.prefixes() == 0 && integer.value() > 0
            ? (int) Math.min(integer.value(), Integer.MAX_VALUE)
            : Table.USUAL_SIZE;
    return new Table(buckets, /* foldsCase= */ false);
  }

  private Term find(Node call) {
    Term group = call.right() instanceof Atom key ? table.find(key) : null;
    return group != null ? group : call.flipped();
  }

  private Term insert(Machine machine, Node call) {
    if (!(call.right() instanceof Node pair && pair.left() instanceof Atom key)
        || pair.is(Operator.BLANK)) {
      return call.flipped();
    }
    changing(machine, key);
    return table.insert(pair);
  }

  private Term remove(Machine machine, Node call) {
    if (!(call.right() instanceof Atom key)) {
      return call.flipped();
    }
    changing(machine, key);
    Term group = table.remove(key);
    if (group == null) {
      return call.flipped();
    }
    machine.mortals().lost(this, group);
    return group;
  }

  /** The function may change the table, or replace it: only the two counters are kept. */
  private Term forall(Machine machine, Node call) {
    machine.keep(cell);
    machine.keep(call);
    Term function = call.right();
    UnaryOperator<Term> application =
        function.isFinished()
            ? machine.evaluator().applying(function, 0)
            : group -> Node.unfinished(Operator.QUOTE, function, group);
    int bucket = 0;
    int position = 0;
    while (bucket < table.size()) {
      Term group = table.at(bucket, position++);
      if (group == null) {
        bucket++;
        position = 0;
        continue;
      }
      machine.step();
      if (machine.evaluate(application.apply(group)).failed()) {
        break;
      }
      machine.discarded();
    }
    return call;
  }

  private Term replaceTable(Machine machine, Table replacement, Node call) {
    setTable(machine, replacement);
    machine.mortals().lost(this, cell);
    machine.mortals().reap(call);
    return call;
  }

  private void changing(Machine machine, Atom key) {
    if (machine.isObserved()) {
      machine.observer().changed(table.nextChangeOf(key));
    }
  }

  private void setTable(Machine machine, Table replacement) {
    if (machine.isObserved()) {
      machine.observer().changed(new Replacement(table));
    }
    table = replacement;
  }

  private final class Replacement implements Change {
    private Table other;

    Replacement(Table other) {
      this.other = other;
    }

    @Override
    public void toggle() {
      Table shown = table;
      table = other;
      other = shown;
    }
  }
}
