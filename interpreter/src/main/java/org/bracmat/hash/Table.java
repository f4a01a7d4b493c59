package org.bracmat.hash;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bracmat.runtime.Change;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.FoldingReader;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Groups of pairs by key, with the sizes and the order that the original's table would have. */
final class Table {
  static final int USUAL_SIZE = 97;

  // How full the buckets are, in groups per hundred buckets.
  private static final int FULL = 100;
  private static final int AFTER_GROWING = 60;
  private static final int SPARSE = 50;
  private static final int AFTER_SHRINKING = 90;

  private final boolean foldsCase;
  private final Map<String, Group> groups = new HashMap<>();
  private final BucketOrder order;
  private int size;
  private boolean oddRebuilds;

  Table(int size, boolean foldsCase) {
    this.size = size;
    this.foldsCase = foldsCase;
    this.order = new BucketOrder(size, foldsCase);
  }

  /** The number of buckets. */
  int size() {
    return size;
  }

  /** Adds a node with an atom on its left, and gives the group that it is now in. */
  Term insert(Node pair) {
    if (100L * groups.size() >= (FULL + 1L) * size) {
      rebuild(AFTER_GROWING);
    }
    return add(pair);
  }

  @Nullable Term find(Atom key) {
    Group group = groups.get(keyOf(key));
    return group == null ? null : group.pairs(oddRebuilds);
  }

  @Nullable Term remove(Atom key) {
    Group group = groups.remove(keyOf(key));
    if (group == null) {
      return null;
    }
    Term pairs = group.pairs(oddRebuilds);
    group.remove();
    order.removed(group);
    if (size > USUAL_SIZE && 100L * groups.size() < (long) SPARSE * size) {
      rebuild(AFTER_SHRINKING);
    }
    return pairs;
  }

  /** The group at a position in a bucket, if that has so many. */
  @Nullable Term at(int bucket, int position) {
    Group group = order.at(bucket, position);
    return group == null ? null : group.pairs(oddRebuilds);
  }

  /** All groups: the buckets from last to first, each from front to back. */
  List<Term> fromLastBucket() {
    var all = new ArrayList<Term>(groups.size());
    for (Group group : order.fromLastBucket()) {
      all.add(group.pairs(oddRebuilds));
    }
    return all;
  }

  /** A table of the same pairs, in which groups have merged or split as the new keys demand. */
  Table rekeyed(boolean foldsCase) {
    var table = new Table(sizeFor(groups.size()), foldsCase);
    for (Term group : fromLastBucket()) {
      for (Term pair : Lists.elements(Operator.BLANK, group)) {
        table.add((Node) pair);
      }
    }
    return table;
  }

  int keyCount() {
    return groups.size();
  }

  List<Term> groupsByKey() {
    var all = new ArrayList<Term>(groups.size());
    for (Group group : new TreeMap<>(groups).values()) {
      all.add(group.pairs(oddRebuilds));
    }
    return all;
  }

  /** A table in which each key finds the same, though {@code forall} may go another way. */
  Table copy() {
    var copy = new Table(size, foldsCase);
    for (Term group : groupsByKey()) {
      List<Term> pairs = Lists.elements(Operator.BLANK, group);
      for (int i = pairs.size() - 1; i >= 0; i--) {
        copy.add((Node) pairs.get(i));
      }
    }
    return copy;
  }

  /** The change that is about to be made under a key. While it is undone, only keys can be read. */
  Change nextChangeOf(Atom key) {
    return new GroupChange(keyOf(key));
  }

  private Term add(Node pair) {
    String key = keyOf((Atom) pair.left());
    Group group = groups.get(key);
    if (group == null) {
      group = new Group(key, pair, oddRebuilds);
      groups.put(key, group);
      order.added(group);
    } else {
      group.addFirst(pair, oddRebuilds);
    }
    return group.pairs(oddRebuilds);
  }

  private void rebuild(int load) {
    size = sizeFor((int) (100L * groups.size() / load));
    oddRebuilds = !oddRebuilds;
    order.rebuilt(size);
  }

  private String keyOf(Atom atom) {
    if (!foldsCase) {
      return atom.text();
    }
    var folded = new StringBuilder();
    for (var characters = new FoldingReader(atom.text(), 0); characters.hasNext(); ) {
      Utf8.append(folded, characters.next());
    }
    return folded.toString();
  }

  /** The least prime that is at least as large, but 1 for 1. */
  private static int sizeFor(int wanted) {
    if (wanted == 1) {
      return 1;
    }
    int size = Math.max(wanted, 2);
    while (hasDivisor(size)) {
      size++;
    }
    return size;
  }

  private static boolean hasDivisor(int number) {
    for (int divisor = 2; divisor <= number / divisor; divisor++) {
      if (number % divisor == 0) {
        return true;
      }
    }
    return false;
  }

  private final class GroupChange implements Change {
    private final String key;
    private @Nullable Group other;
    private boolean otherRebuilds = oddRebuilds;

    GroupChange(String key) {
      this.key = key;
      Group group = groups.get(key);
      other = group == null ? null : new Group(key, (Node) group.pairs(oddRebuilds), oddRebuilds);
    }

    @Override
    public void toggle() {
      other = other == null ? groups.remove(key) : groups.put(key, other);
      boolean shown = oddRebuilds;
      oddRebuilds = otherRebuilds;
      otherRebuilds = shown;
    }
  }
}
