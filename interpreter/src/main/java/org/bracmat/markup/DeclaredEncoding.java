package org.bracmat.markup;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.print.Printer;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code MLencoding$}: the encoding that flat or nested markup says it has. */
public final class DeclaredEncoding {
  static final String UTF_8 = "utf-8";

  private DeclaredEncoding() {}

  /** The name as it is spelled in the data; empty if there is none. */
  public static String of(Term markup) {
    List<Term> items = Items.of(markup);
    String declaration = xmlDeclaration(items);
    String name = quotedValue(afterEquals(declaration, "encoding"));
    boolean silent = name == null;
    if (name == null) {
      name = inHtml(items);
    }
    if (name != null && !name.isEmpty()) {
      return name;
    }
    return hasHtmlDoctype(items) || (silent && !declaration.isEmpty()) ? UTF_8 : "";
  }

  private static String xmlDeclaration(List<Term> items) {
    int place = !items.isEmpty() && items.get(0) instanceof Atom ? 1 : 0;
    String text = place < items.size() ? Items.textAfter(Items.INSTRUCTION, items.get(place)) : "";
    return Ascii.hasWordAt(text, 0, "xml") ? text : "";
  }

  private static boolean hasHtmlDoctype(List<Term> items) {
    for (Term item : items) {
      if (Items.textAfter(Items.DOCTYPE, item).contains("html")) {
        return true;
      }
    }
    return false;
  }

  // The methods below give null if they find nothing. An empty name ends the search.

  private static @Nullable String inHtml(List<Term> items) {
    boolean restTried = false;
    for (int i = 0; i < items.size(); i++) {
      Node html = named("html", items.get(i));
      String name = null;
      if (html != null && Items.isElement(html)) {
        name = inHeads(Items.of(Items.content(html)));
      } else if (html != null && !restTried) {
        name = inHeads(items.subList(i + 1, items.size()));
        restTried = true;
      }
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  private static @Nullable String inHeads(List<Term> items) {
    Set<String> spellingsTried = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      Node head = named("head", items.get(i));
      String name = null;
      if (head != null && Items.isElement(head)) {
        name = inMetas(Items.of(Items.content(head)));
      } else if (head != null && spellingsTried.add(Items.name(head))) {
        name = inMetas(items.subList(i, lastEndTag(items, i)));
      }
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  /** The place of the last end tag for the start tag at a place; that place if there is none. */
  private static int lastEndTag(List<Term> items, int start) {
    String name = Items.name(items.get(start));
    for (int i = items.size() - 1; i > start; i--) {
      Node pair = Items.asPair(items.get(i));
      Term closed = pair == null ? null : Items.closedName(pair);
      if (closed != null && Items.word(closed).equals(name)) {
        return i;
      }
    }
    return start;
  }

  private static @Nullable String inMetas(List<Term> items) {
    for (Term item : items) {
      Node meta = named("meta", item);
      String name = meta == null ? null : inAttributes(Items.of(Items.attributes(meta)));
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  private static @Nullable String inAttributes(List<Term> attributes) {
    String inContent = null;
    for (Term attribute : attributes) {
      if (Items.name(attribute).equals("charset")) {
        return Printer.str(((Node) attribute).right());
      }
      if (inContent == null) {
        inContent = afterEquals(Items.textAfter("content", attribute), "charset");
      }
    }
    return inContent;
  }

  private static @Nullable Node named(String name, Term item) {
    return Items.name(item).equalsIgnoreCase(name) ? (Node) item : null;
  }

  private static @Nullable String afterEquals(String text, String word) {
    int at = text.indexOf(word);
    int equals = at < 0 ? -1 : text.indexOf('=', at);
    return equals < 0 ? null : text.substring(equals + 1);
  }

  /** What the first quote that has a partner encloses. */
  private static @Nullable String quotedValue(@Nullable String text) {
    for (int open = 0; text != null && open < text.length(); open++) {
      char quote = text.charAt(open);
      int close = quote == '"' || quote == '\'' ? text.indexOf(quote, open + 1) : -1;
      if (close >= 0) {
        return text.substring(open + 1, close);
      }
    }
    return null;
  }
}
