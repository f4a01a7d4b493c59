package org.bracmat.json;

import static org.bracmat.data.Document.END;
import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Operator.PLUS;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.algebra.Algebra;
import org.bracmat.data.Document;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.term.TermOrder;

/** Reads an array as {@code (,LIST)}, an object as {@code (SUM,)} and a string as {@code (.s)}. */
public final class JsonReader {
  /** How deep arrays and objects may lie in each other. */
  static final int MAX_DEPTH = 100_000;

  private static final int SORTED_BY_INSERTION = 16;

  private final JsonScanner tokens;
  private final Algebra algebra;
  private int depth;

  private JsonReader(String bytes, Algebra algebra) {
    this.tokens = new JsonScanner(new Document(bytes));
    this.algebra = algebra;
  }

  /** The finished tree of one array or object; nil if there is only white space. */
  public static Term read(String bytes, Algebra algebra) throws JsonException {
    return new JsonReader(bytes, algebra).document();
  }

  private Term document() throws JsonException {
    Term tree = tokens.peek() == END ? Symbol.NIL : structure();
    if (tokens.peek() != END) {
      throw tokens.expected("the end of the input");
    }
    return tree;
  }

  private Term value() throws JsonException {
    return switch (tokens.peek()) {
      case '[', '{' -> structure();
      case '"' -> Node.of(DOT, Symbol.NIL, tokens.string());
      case 't' -> tokens.literal("true");
      case 'f' -> tokens.literal("false");
      case 'n' -> tokens.literal("null");
      default -> tokens.number();
    };
  }

  private Term structure() throws JsonException {
    if (++depth > MAX_DEPTH) {
      throw tokens.overLimit("arrays and objects may be nested at most " + MAX_DEPTH + " deep");
    }
    Term tree;
    if (tokens.accept('[')) {
      tree = Node.of(COMMA, Symbol.NIL, tokens.accept(']') ? Symbol.NIL : elements());
    } else if (tokens.accept('{')) {
      tree = Node.of(COMMA, tokens.accept('}') ? SmallInt.ZERO : members(), Symbol.NIL);
    } else {
      throw tokens.expected("[ or {");
    }
    depth--;
    return tree;
  }

  private Term elements() throws JsonException {
    var elements = new Lists.Builder(BLANK);
    do {
      elements.add(value());
    } while (continuesBefore(']'));
    return elements.build();
  }

  private Term members() throws JsonException {
    var members = new ArrayList<Node>();
    do {
      Term key = tokens.string();
      if (!tokens.accept(':')) {
        throw tokens.expected(":");
      }
      members.add(Node.of(DOT, key, value()));
    } while (continuesBefore('}'));
    return sum(members);
  }

  /** Members with different keys only need sorting. What equal ones become is up to algebra. */
  private Term sum(List<Node> members) {
    if (members.size() <= SORTED_BY_INSERTION && sortsByKey(members)) {
      return Lists.of(PLUS, members);
    }
    return algebra.sum(members.toArray(new Term[0]));
  }

  /** Says whether all keys differ. Equal ones stay in their order. */
  private static boolean sortsByKey(List<Node> members) {
    boolean distinct = true;
    for (int next = 1; next < members.size(); next++) {
      Node member = members.get(next);
      int place = next;
      for (; place > 0; place--) {
        int order = TermOrder.compare(members.get(place - 1).left(), member.left());
        distinct &= order != 0;
        if (order <= 0) {
          break;
        }
        members.set(place, members.get(place - 1));
      }
      members.set(place, member);
    }
    return distinct;
  }

  private boolean continuesBefore(char closer) throws JsonException {
    if (tokens.accept(',')) {
      return true;
    }
    if (tokens.accept(closer)) {
      return false;
    }
    throw tokens.expected(", or " + closer);
  }
}
