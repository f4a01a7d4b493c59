package org.bracmat.debug.inspect;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A line in the tree of values. What lies under it is made when it is opened.
 *
 * @param type what kind of value it is, or empty
 * @param expression code that gives the value, if that is known
 */
public record Item(
    String name,
    String value,
    String type,
    @Nullable Children children,
    @Nullable Target target,
    @Nullable String expression) {

  /** What lies under an item, or in a scope. */
  public interface Children {
    /** How many there are if they are numbered and come in pages, or else 0. */
    int numbered();

    /** At most {@code count} of them, from the {@code first} on. */
    List<Item> page(int first, int count);

    /** Children that are few enough to be made all at once. */
    static Children named(Supplier<List<Item>> items) {
      return new Children() {
        @Override
        public int numbered() {
          return 0;
        }

        @Override
        public List<Item> page(int first, int count) {
          return items.get().stream().skip(first).limit(count).toList();
        }
      };
    }
  }

  /** A line that is no value of the program. */
  static Item note(String name, String text) {
    return new Item(name, text, "", null, null, null);
  }

  Item named(String other) {
    return new Item(other, value, type, children, target, expression);
  }

  Item showing(String other) {
    return new Item(name, other, type, children, target, expression);
  }

  Item held(Target holder, @Nullable String code) {
    return new Item(name, value, type, children, holder, code);
  }
}
