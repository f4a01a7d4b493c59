package org.bracmat.markup;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOT;

import java.util.List;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of markup as terms. Text is an atom, and all else a pair: a start tag {@code (n.A)},
 * an element {@code (n.A,C)}, an end tag {@code (.n.)}, or one of four keywords and a text.
 */
final class Items {
  static final String COMMENT = "!--";
  static final String CDATA = "![CDATA[";
  static final String DOCTYPE = "!DOCTYPE";
  static final String DECLARATION = "!";
  static final String INSTRUCTION = "?";

  private Items() {}

  static Node pair(Term name, Term rest) {
    return Node.of(DOT, name, rest);
  }

  static Node element(Term name, Term attributes, Term content) {
    return pair(name, Node.of(COMMA, attributes, content));
  }

  static Node endTag(Term name) {
    return pair(Symbol.NIL, pair(name, Symbol.NIL));
  }

  /** The members of a list, of which nil has none. */
  static List<Term> of(Term list) {
    return list.isNil() ? List.of() : Lists.elements(BLANK, list);
  }

  /** The item if it is a pair, else null. */
  static @Nullable Node asPair(Term item) {
    return item.is(DOT) ? (Node) item : null;
  }

  static boolean isElement(Node pair) {
    return pair.right().is(COMMA);
  }

  static Term attributes(Node pair) {
    return isElement(pair) ? ((Node) pair.right()).left() : pair.right();
  }

  static Term content(Node element) {
    return ((Node) element.right()).right();
  }

  /** The name that an end tag closes; null for any other pair. */
  static @Nullable Term closedName(Node pair) {
    return pair.right() instanceof Node rest
            && pair.left().isNil()
            && rest.is(DOT)
            && rest.right().isNil()
        ? rest.left()
        : null;
  }

  /** The name or keyword on the left of a pair; empty for any other item. */
  static String name(Term item) {
    return item.is(DOT) ? word(((Node) item).left()) : "";
  }

  /** The text of a symbol without prefixes; empty for any other term. */
  static String word(Term term) {
    return term instanceof Symbol symbol && !symbol.has(Marks.PRINTED) ? symbol.text() : "";
  }

  /** The text of an item with this keyword; empty for any other item. */
  static String textAfter(String keyword, Term item) {
    return name(item).equals(keyword) ? word(((Node) item).right()) : "";
  }
}
