package org.bracmat.print;

import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.CircularTermError;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Decides the parentheses, line breaks and indentation of a tree (printing.md, sections 1 and 4),
 * and hands the pieces to a subclass in the order of the text. The interpreter's printer and the
 * formatter differ only in how they spell those pieces.
 *
 * <p>The walk keeps its own stack, so a tree may be of any depth.
 */
public abstract class Layout {
  /** The spaces that each level of depth adds. */
  public static final int INDENT = 2;

  private final @Nullable Cost cost;
  private boolean afterBlank;

  protected Layout(Width width) {
    cost = width == Width.FLAT ? null : new Cost(width);
  }

  /** Writes an atom with its prefixes. */
  protected abstract void atom(Atom atom);

  /** Writes the {@code ()} of a nil that stands next to a blank operator. */
  protected abstract void visibleNil(Atom nil);

  /** Writes the prefixes of a chain and its {@code (}. */
  protected abstract void open(Node chain);

  protected abstract void operator(Node link);

  protected abstract void close(Node chain);

  protected abstract void spaces(int count);

  /** Starts a line, with that many spaces. */
  protected abstract void newLine(int margin);

  /** Whether a chain gets a line for each item. If not, nothing inside it is asked about. */
  protected boolean breaks(Node chain, int depth) {
    return cost != null && !cost.fits(chain, depth);
  }

  /** Whether the rest of the tree is of no interest. */
  protected boolean hasEnough() {
    return false;
  }

  /**
   * Writes a tree at depth 0.
   *
   * @throws CircularTermError if it holds itself
   */
  public final void write(Term tree) {
    afterBlank = false;
    var top = new Chain(null);
    Chain chain = top;
    Term item = tree;
    boolean parenthesized = Parentheses.aroundRoot(tree);
    while (!hasEnough()) {
      if (item instanceof Node node) {
        chain = enter(chain, node, parenthesized);
        item = node.left();
        parenthesized = Parentheses.aroundLeft(node);
        continue;
      }
      leaf((Atom) item, chain);
      while (chain.link == null && chain != top) {
        chain = leave(chain);
      }
      Node link = chain.link;
      if (link == null) {
        return;
      }
      separate(chain, link);
      item = link.right();
      parenthesized = Parentheses.aroundRight(link);
      if (!parenthesized && item instanceof Node next && next.is(link.operator())) {
        chain.advanceTo(next);
        item = next.left();
        parenthesized = Parentheses.aroundLeft(next);
      } else {
        chain.link = null;
      }
    }
  }

  private Chain enter(Chain outer, Node node, boolean parenthesized) {
    Chain chain = outer.nest(node, parenthesized);
    chain.broken = outer.broken && breaks(node, chain.depth);
    if (parenthesized) {
      open(node);
      afterBlank = false;
    }
    if (chain.broken) {
      spaces(parenthesized ? INDENT - 1 : INDENT);
    }
    return chain;
  }

  private void leaf(Atom atom, Chain chain) {
    if (atom.isNil() && (afterBlank || chain.blankFollowsItem())) {
      visibleNil(atom);
    } else {
      atom(atom);
    }
  }

  private void separate(Chain chain, Node link) {
    if (chain.broken) {
      newLine(chain.margin);
    }
    operator(link);
    if (chain.broken) {
      spaces(1);
    }
    afterBlank = link.is(Operator.BLANK);
  }

  private Chain leave(Chain chain) {
    Node group = chain.group;
    if (group != null) {
      if (chain.broken) {
        newLine(chain.margin);
      }
      close(group);
    }
    return chain.outer;
  }

  /** A chain that is being written. One object serves all chains at its depth in turn. */
  private static final class Chain {
    final Chain outer;
    final int depth;
    @Nullable Chain inner;

    /** Its first node, if it is in parentheses. */
    @Nullable Node group;

    /** The node whose operator follows the present item; null at the last item. */
    @Nullable Node link;

    boolean broken = true;
    boolean blankFollows;
    int margin = -INDENT;

    /** Brent's test for a cycle: a node on the way here, renewed each time that way doubles. */
    @Nullable Node landmark;

    long distance;

    /** Without an outer chain, it stands for the surroundings of the whole tree. */
    Chain(@Nullable Chain outer) {
      this.outer = outer != null ? outer : this;
      this.depth = outer != null ? outer.depth + 1 : -1;
    }

    Chain nest(Node first, boolean parenthesized) {
      if (inner == null) {
        inner = new Chain(this);
      }
      Chain chain = inner;
      chain.group = parenthesized ? first : null;
      chain.blankFollows = !parenthesized && blankFollowsItem();
      chain.margin = margin + INDENT + Integer.bitCount(first.prefixes());
      chain.landmark = landmark;
      chain.distance = distance;
      chain.advanceTo(first);
      return chain;
    }

    void advanceTo(Node next) {
      if (next == landmark) {
        throw new CircularTermError();
      }
      if (Long.bitCount(++distance) == 1) {
        landmark = next;
      }
      link = next;
    }

    boolean blankFollowsItem() {
      return link != null ? link.is(Operator.BLANK) : blankFollows;
    }
  }
}
