package org.bracmat.term;

import org.bracmat.syntax.Prefixes;

/** The flags of a term that never show in print. They share one word with its {@link Prefixes}. */
public final class Marks {
  /** Evaluation has yet to look at this term. */
  public static final int UNFINISHED = 1 << 14;

  /** A neutral element that stands for "no elements". It does not survive a change of flags. */
  public static final int IMPLICIT = 1 << 15;

  /** An implicit neutral from a run that ends before its list does: it has no position. */
  public static final int CLIPPED = 1 << 16;

  /** A failure that more bytes cannot mend, so a string match need not lengthen its piece. */
  public static final int HOPELESS = 1 << 17;

  /** Not a flag, but {@link Term#has} finds it in every node and in no atom. */
  public static final int OPERATOR = ~Term.FLAG_MASK;

  /** All prefixes that are printed, the minus too. */
  public static final int PRINTED = Prefixes.INVERTED - 1;

  /** Both {@code !} marks. */
  public static final int LOOKUPS = Prefixes.LOOKUP | Prefixes.LOOKUP_TWICE;

  private Marks() {}
}
