package org.bracmat.term;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Builds and walks right-nested chains of one operator, always by a loop along the spine. */
public final class Lists {
  private static final int NODES_BETWEEN_CHECKS = 1 << 16;

  /** Asked now and then during a long copy, so that it can end the run. */
  public interface Interruption {
    void check();
  }

  private Lists() {}

  /** The operands along the right spine; any other term is its own only element. */
  public static List<Term> elements(Operator operator, Term list) {
    var elements = new ArrayList<Term>();
    Term rest = list;
    while (rest instanceof Node node && node.is(operator)) {
      elements.add(node.left);
      rest = node.right;
    }
    elements.add(rest);
    return elements;
  }

  /** The elements before the first tail that is a failure. The last element is a tail too. */
  public static List<Term> beforeFailedTail(Operator operator, Term list) {
    var elements = new ArrayList<Term>();
    Term rest = list;
    while (rest.succeeded() && rest instanceof Node node && node.is(operator)) {
      elements.add(node.left);
      rest = node.right;
    }
    if (rest.succeeded()) {
      elements.add(rest);
    }
    return elements;
  }

  /** All atoms of a tree, from left to right. */
  public static List<Atom> leaves(Term tree) {
    var leaves = new ArrayList<Atom>();
    addLeaves(tree, leaves);
    return leaves;
  }

  private static void addLeaves(Term tree, List<Atom> leaves) {
    Term rest = tree;
    CycleGuard guard = null;
    while (rest instanceof Node node) {
      guard = CycleGuard.pass(guard, node);
      addLeaves(node.left, leaves);
      rest = node.right;
    }
    leaves.add((Atom) rest);
  }

  /** A finished chain of the elements as they are; nil if there are none. */
  public static Term of(Operator operator, List<? extends Term> elements) {
    return chain(operator, elements, 0);
  }

  /** A chain of the elements whose nodes have yet to be evaluated; nil if there are none. */
  public static Term unfinished(Operator operator, List<? extends Term> elements) {
    return chain(operator, elements, Marks.UNFINISHED);
  }

  private static Term chain(Operator operator, List<? extends Term> elements, int flags) {
    if (elements.isEmpty()) {
      return Symbol.NIL;
    }
    Term chain = elements.get(elements.size() - 1);
    for (int i = elements.size() - 2; i >= 0; i--) {
      chain = Node.of(operator, elements.get(i), chain, flags);
    }
    return chain;
  }

  /**
   * The value of a dot, comma or blank node with these flags, whose operands have these values: an
   * empty operand of a blank vanishes, and a left operand of the same list kind is flattened.
   */
  public static Term join(Operator operator, int flags, Term left, Term right) {
    return join(operator, flags, left, right, null);
  }

  /** The same for code that can double a list again and again. */
  public static Term join(
      Operator operator, int flags, Term left, Term right, @Nullable Interruption interruption) {
    if (operator == Operator.BLANK) {
      if (left.isNil()) {
        return Handover.pass(flags, right);
      }
      if (right.isNil()) {
        return Handover.pass(flags, left);
      }
    }
    int bits = Node.bits(operator, flags & ~Marks.UNFINISHED);
    if (operator != Operator.DOT && left instanceof Node list && list.is(operator)) {
      return concatenate(operator, bits, list, right, interruption);
    }
    return new Node(bits, left, right);
  }

  /** The flags of each node of the left list move one element to the right. */
  private static Node concatenate(
      Operator operator, int bits, Node list, Term tail, @Nullable Interruption interruption) {
    Node first = new Node(bits, list.left, tail);
    Node last = first;
    Node source = list;
    for (int copied = 1; source.right instanceof Node next && next.is(operator); copied++) {
      last = append(last, new Node(source.bits, next.left, tail));
      source = next;
      if (copied % NODES_BETWEEN_CHECKS == 0 && interruption != null) {
        interruption.check();
      }
    }
    append(last, new Node(source.bits, source.right, tail));
    return first;
  }

  /**
   * A copy of the elements from {@code first} up to the tail {@code end}, of which there are two or
   * more; the list itself if there is no end.
   */
  public static Term run(Term first, @Nullable Term end) {
    if (end == null) {
      return first;
    }
    Node source = (Node) first;
    Node copy = linkLike(source);
    Node last = copy;
    for (source = (Node) source.right; source.right != end; source = (Node) source.right) {
      last = append(last, linkLike(source));
    }
    last.right = source.left;
    return copy;
  }

  /** A copy of a finished list up to its proper tail {@code end}, with another tail from there. */
  public static Node withTail(Node list, Term end, Term tail) {
    Node first = new Node(list.bits, list.left, tail);
    Node last = first;
    for (Term rest = list.right; rest != end; rest = ((Node) rest).right) {
      last = append(last, new Node(rest.bits, ((Node) rest).left, tail));
    }
    return first;
  }

  private static Node linkLike(Node source) {
    return source.isFinished()
        ? new Node(source.bits, source.left, Symbol.NIL)
        : source.withOperands(source.left, Symbol.NIL);
  }

  private static Node append(Node last, Node next) {
    last.right = next;
    return next;
  }

  /** Builds a finished blank, comma, sum or product chain from left to right, without a buffer. */
  public static final class Builder {
    private final int bits;
    private @Nullable Node first;
    private @Nullable Node last;
    private @Nullable Term pending;

    public Builder(Operator operator) {
      bits = Node.bits(operator, 0);
    }

    /** Adds one element, as it is. */
    public void add(Term element) {
      if (pending != null) {
        Node link = new Node(bits, pending, element);
        if (last == null) {
          first = link;
          last = link;
        } else {
          last = append(last, link);
        }
      }
      pending = element;
    }

    /** The chain, or nil if nothing was added. What was added last is its tail, and is shared. */
    public Term build() {
      if (first != null) {
        return first;
      }
      return pending != null ? pending : Symbol.NIL;
    }
  }
}
