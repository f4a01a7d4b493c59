package org.bracmat.lsp.docs;

import java.util.List;
import java.util.Set;

/**
 * What the catalogue says about one name or sign. Prose marks code with backquotes, as Markdown
 * does. A part that an entry lacks is empty.
 *
 * @param names its name, followed by any others that mean the same
 * @param title a few words to read an operator or a prefix as
 * @param options the option words that a function takes, the most useful first
 * @param example a dialogue at the prompt
 */
public record Entry(
    Kind kind,
    List<String> names,
    String title,
    String summary,
    List<String> forms,
    String result,
    String fails,
    List<String> options,
    String note,
    String example) {

  /** The places in a form that an option word fills. */
  private static final Set<String> OPTION_PLACES = Set.of("options", "mode", "format");

  /** What an entry is about. One name can have several kinds, as {@code sin} has. */
  public enum Kind {
    /** A function that no variable can hide. */
    BUILT_IN("built-in function"),
    /** A function that a program may define anew. */
    PREDEFINED("predefined function"),
    VARIABLE("special variable"),
    /** A function that a program defines and the interpreter calls. */
    HOOK("function with a special name"),
    CONSTANT("constant"),
    CLASS("built-in class"),
    HASH_METHOD("method of a hash table"),
    UFP_METHOD("method of a UFP object"),
    UFP_FUNCTION("function in UFP code"),
    OPTION("option"),
    OPERATOR("operator"),
    PATTERN_OPERATOR("operator in a pattern"),
    PREFIX("prefix");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public String name() {
    return names.get(0);
  }

  /** Returns the index of the first argument that can be an option word, or -1 if none can. */
  public int firstOption() {
    for (String form : forms) {
      String[] places =
          form.substring(form.lastIndexOf('$') + 1).replaceAll("[()]", "").split(",", -1);
      for (int i = 0; i < places.length; i++) {
        if (OPTION_PLACES.contains(places[i])) {
          return i;
        }
      }
    }
    return -1;
  }
}
