package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.FENCE;

import org.bracmat.term.Term;

/**
 * The outcome of an attempt, as the bits of an {@code int}: success, and four signals (matching.md,
 * section 3). Also the rules for combining outcomes that tree and string matching share.
 */
public final class Outcome {
  public static final int FAILURE = 0;
  public static final int SUCCESS = 1;

  /** Do not offer me a longer piece from the same start. */
  public static final int STOP = 2;

  /** Do not try an alternative. */
  public static final int CUT = 4;

  /** I am a position, and take only the empty piece. */
  public static final int PIN = 8;

  /** No later position can satisfy me. */
  public static final int LIMIT = 16;

  private Outcome() {}

  public static boolean succeeded(int outcome) {
    return (outcome & SUCCESS) != 0;
  }

  public static int of(boolean success) {
    return success ? SUCCESS : FAILURE;
  }

  /** A list's right operand loses stop unless the left one has it. */
  public static int ofRightOperand(int left, int right) {
    return right & (left | ~STOP);
  }

  /** Whether a list tries no further split. */
  public static boolean endsSearch(int left, int right) {
    return ((left & (STOP | PIN)) | (right & (SUCCESS | LIMIT))) != 0;
  }

  /** The outcome of a list that stops before its last split. */
  public static int ofEarlySplit(int left, int right, boolean leftWasEmpty) {
    return (leftWasEmpty ? right : right & ~LIMIT) | (left & LIMIT);
  }

  /** The outcome of a list that got to its last split. */
  public static int ofLastSplit(int right) {
    return right & ((right & LIMIT) == 0 ? ~(STOP | PIN) : ~STOP);
  }

  /** Whether the right operand of {@code |} is left untried. */
  public static boolean settlesAlternatives(int left) {
    return (left & (SUCCESS | CUT)) != 0;
  }

  /** The outcome of {@code P|Q} when Q was not tried. */
  public static int ofFirstAlternative(int left, boolean rightIsSingle) {
    return left & (rightIsSingle ? SUCCESS | STOP : SUCCESS);
  }

  /** The outcome of {@code P|Q} when both were tried: a signal needs them to agree. */
  public static int ofBothAlternatives(int left, int right) {
    int disputed = right & ~left & (STOP | LIMIT);
    return disputed == 0 ? right : right & ~(disputed | PIN);
  }

  /** The outcome that the value of E gives to {@code P&E}. */
  public static int ofAction(Term value) {
    if (value.succeeded()) {
      return value.has(FENCE) ? SUCCESS | STOP : SUCCESS;
    }
    return value.has(FENCE) ? STOP | CUT : FAILURE;
  }

  /** The outcome that the value of E gives to {@code [%E}. */
  public static int ofTest(Term value) {
    return ofAction(value) & ~CUT;
  }
}
