package org.bracmat.builtin.io;

import org.bracmat.print.Width;
import org.bracmat.term.Atom;
import org.bracmat.term.CycleGuard;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** The option words among the leaves of a tree. */
final class Options {
  static final Options NONE = new Options(0);

  private static final int OTHER_LEAF = 1 << 31;

  private final int bits;

  private Options(int bits) {
    this.bits = bits;
  }

  static Options in(Term tree) {
    return new Options(leaves(tree));
  }

  boolean has(Option option) {
    return (bits & option.bit()) != 0;
  }

  /** Whether every leaf is a word that {@code put} and {@code lst} know. */
  boolean areAllForWriting() {
    return (bits & -Option.ECH.bit()) == 0;
  }

  /** Whether the input is markup or JSON, which is always read to its end. */
  boolean askForDocument() {
    return has(Option.ML) || has(Option.JSN);
  }

  boolean askForProgram() {
    return !askForDocument() && !has(Option.STR) && !has(Option.VAP);
  }

  Width width() {
    return has(Option.LIN) ? Width.FLAT : has(Option.WYD) ? Width.WIDE : Width.NARROW;
  }

  private static int leaves(Term tree) {
    int bits = 0;
    Term rest = tree;
    CycleGuard guard = null;
    while (rest instanceof Node node) {
      guard = CycleGuard.pass(guard, node);
      bits |= leaves(node.left());
      rest = node.right();
    }
    Option option = Option.named(((Atom) rest).text());
    return bits | (option == null ? OTHER_LEAF : option.bit());
  }
}
