package org.bracmat.debug.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bracmat.debug.explain.Lengths;
import org.bracmat.debug.explain.Piece;
import org.bracmat.debug.source.Shown;
import org.bracmat.hash.HashTable;
import org.bracmat.match.Pieces;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Shows terms as trees. Nothing is looked at before it is opened, so a circular term is safe. */
public final class Values {
  private final Lengths lengths;

  public Values(Lengths lengths) {
    this.lengths = lengths;
  }

  Item of(String name, Term term) {
    Item.Children children = childrenOf(term);
    String text = Shown.value(term);
    if (term instanceof Cell cell && cell.attachment() instanceof HashTable table) {
      text += " (" + counted(table.keyCount(), "key") + ")";
    }
    return new Item(name, text, typeOf(term, children), children, null, null);
  }

  /** What a variable or a member holds. */
  Item of(Target target, @Nullable String expression) {
    // A run of elements that a pattern has assigned would take time to copy.
    if (target instanceof Target.Slot slot
        && slot.slot() < slot.variable().size()
        && slot.variable().stored(slot.slot()) instanceof Pieces.Run run
        && run.end() != null) {
      return of(target.name(), Piece.of(run.first(), run.end())).held(target, expression);
    }
    Term value = target.value();
    Item item = value == null ? Item.note(target.name(), "(gone)") : of(target.name(), value);
    return item.held(target, expression);
  }

  Item of(String name, Piece piece) {
    if (piece instanceof Piece.Run run && !piece.isEmpty()) {
      if (run.end() == null) {
        return of(name, run.first());
      }
      Item.Children elements = new Elements((Node) run.first(), run.end());
      String text = Shown.value(run.value(Shown.LONGEST_VALUE));
      return new Item(name, text, typeOf(run.first(), elements), elements, null, null);
    }
    return Item.note(name, piece.isEmpty() ? "\"\"" : piece.quoted());
  }

  /** That many slots, as the elements of an array. */
  Item array(Target.Slot first, int length, @Nullable Target whole) {
    IntFunction<Item> element =
        i -> {
          var slot = new Target.Slot(first.variable(), first.slot() + i, first.owner());
          return of(slot, "!(" + i + "$" + first.name() + ")").named(index(i));
        };
    String text = "array of " + counted(length, "element");
    return new Item(first.name(), text, "array", new Numbered(length, element), whole, null);
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String typeOf(Term term, Item.@Nullable Children children) {
    if (!(term instanceof Node node)) {
      return term instanceof Numeral ? "number" : "atom";
    }
    int count = children == null ? 0 : children.numbered();
    return switch (node.operator()) {
      case EQUALS -> ((Cell) node).attachment() instanceof HashTable ? "hash table" : "object";
      case BLANK, COMMA, DOT -> "list of " + count;
      case PLUS -> "sum of " + count;
      case TIMES -> "product of " + count;
      default -> "tree";
    };
  }

  private Item.@Nullable Children childrenOf(Term term) {
    if (!(term instanceof Node node)) {
      return null;
    }
    return switch (node.operator()) {
      case EQUALS -> membersOf((Cell) node);
      case BLANK, COMMA, DOT, PLUS, TIMES -> new Elements(node, null);
      default ->
          Item.Children.named(() -> List.of(of("left", node.left()), of("right", node.right())));
    };
  }

  private Item.@Nullable Children membersOf(Cell cell) {
    if (cell.attachment() instanceof HashTable table) {
      return table.keyCount() == 0 ? null : new Entries(table);
    }
    if (cell.attachment() != null) {
      return null;
    }
    boolean hasMembers = cell.right() instanceof Node list && list.left() instanceof Cell;
    return cell.left().isNil() && hasMembers
        ? childrenOf(cell.right())
        : Item.Children.named(() -> List.of(of(new Target.Member(cell), null)));
  }

  private static String index(int number) {
    return "[" + number + "]";
  }

  private record Numbered(int numbered, IntFunction<Item> item) implements Item.Children {
    @Override
    public List<Item> page(int first, int count) {
      return IntStream.range(first, numbered).limit(count).mapToObj(item).toList();
    }
  }

  /** The operands along a spine, up to a tail. A member goes by its name. */
  private final class Elements implements Item.Children {
    private final Node list;
    private final int length;

    Elements(Node list, @Nullable Term end) {
      this.list = list;
      this.length = lengths.of(new Piece.Run(list, end, list.operator()));
    }

    @Override
    public int numbered() {
      return length;
    }

    @Override
    public List<Item> page(int first, int count) {
      var items = new ArrayList<Item>();
      Term rest = list;
      for (int i = 0; i < length && items.size() < count; i++) {
        Node link = rest.is(list.operator()) ? (Node) rest : null;
        if (i >= first) {
          items.add(element(i, link == null ? rest : link.left()));
        }
        rest = link == null ? rest : link.right();
      }
      return items;
    }

    private Item element(int position, Term term) {
      return term instanceof Cell cell && cell.left() instanceof Atom name && !name.isNil()
          ? of(new Target.Member(cell), null)
          : of(index(position), term);
    }
  }

  /** What each key of a hash table finds. */
  private final class Entries implements Item.Children {
    private final HashTable table;
    private @Nullable List<Term> groups;

    Entries(HashTable table) {
      this.table = table;
    }

    @Override
    public int numbered() {
      return table.keyCount();
    }

    @Override
    public List<Item> page(int first, int count) {
      if (groups == null) {
        groups = table.groupsByKey();
      }
      return groups.stream().skip(first).limit(count).map(this::entry).toList();
    }

    private Item entry(Term group) {
      Node pair = (Node) (group.is(Operator.BLANK) ? ((Node) group).left() : group);
      return of(Shown.value(pair.left()), group);
    }
  }
}
