package org.bracmat.syntax;

/** The prefixes of an atom or a node, as bits of an {@code int}. */
public final class Prefixes {
  /** {@code ~} */
  public static final int NOT = 1;

  /** {@code /} */
  public static final int FRACTION = 2;

  /** {@code #} */
  public static final int NUMBER = 4;

  /** {@code <} */
  public static final int LESS = 8;

  /** {@code >} */
  public static final int GREATER = 16;

  /** {@code %} */
  public static final int NONEMPTY = 32;

  /** {@code @} */
  public static final int ATOM = 64;

  /** {@code ?} */
  public static final int ASSIGN = 128;

  /** The first {@code !}. */
  public static final int LOOKUP = 256;

  /** The second {@code !}. */
  public static final int LOOKUP_TWICE = 512;

  /** The backquote. */
  public static final int FENCE = 1024;

  /** {@code [} */
  public static final int POSITION = 2048;

  /** {@code -}, which only atoms have. */
  public static final int MINUS = 4096;

  /** The hidden mark of a negating run, which inverts success. */
  public static final int INVERTED = 8192;

  /** The prefixes that test the subject of a match. */
  public static final int FILTERS = FRACTION | NUMBER | LESS | GREATER | NONEMPTY | ATOM;

  private static final String SIGNS = "`[~/#<>%@?!!-";
  private static final int[] BIT_OF_SIGN = {
    FENCE,
    POSITION,
    NOT,
    FRACTION,
    NUMBER,
    LESS,
    GREATER,
    NONEMPTY,
    ATOM,
    ASSIGN,
    LOOKUP,
    LOOKUP_TWICE,
    MINUS
  };

  private Prefixes() {}

  /** Returns the prefixes as they are printed. */
  public static String spell(int prefixes) {
    if ((prefixes & ~INVERTED) == 0) {
      return "";
    }
    StringBuilder signs = new StringBuilder();
    for (int i = 0; i < BIT_OF_SIGN.length; i++) {
      if ((prefixes & BIT_OF_SIGN[i]) != 0) {
        signs.append(SIGNS.charAt(i));
      }
    }
    return signs.toString();
  }

  /** Returns the bit of a prefix character, or 0 for any other character. */
  public static int of(char sign) {
    int index = SIGNS.indexOf(sign);
    return index < 0 ? 0 : BIT_OF_SIGN[index];
  }

  /** Returns the prefixes that a run of prefix characters gives, the hidden mark included. */
  public static int ofRun(CharSequence run) {
    int prefixes = 0;
    for (int i = 0; i < run.length(); i++) {
      prefixes = extend(prefixes, of(run.charAt(i)));
    }
    return markIfNegating(prefixes);
  }

  /** Adds one more prefix to a run: {@code ~} and {@code -} cancel in pairs, {@code !} counts. */
  public static int extend(int run, int prefix) {
    return switch (prefix) {
      case NOT, MINUS -> run ^ prefix;
      case LOOKUP -> run | ((run & LOOKUP) == 0 ? LOOKUP : LOOKUP_TWICE);
      default -> run | prefix;
    };
  }

  /** Completes a run: a {@code ~} with nothing else to negate inverts success. */
  public static int markIfNegating(int run) {
    return (run & (NOT | FILTERS | ASSIGN | MINUS)) == NOT ? run | INVERTED : run;
  }
}
