package org.bracmat.compare;

/** Calls of the functions for characters, texts, prefixes and mapping, well and badly formed. */
final class FunctionGenerator implements Generator {
  private static final String[] UNARY = {
    "asc", "chr", "chu", "utf", "ugc", "rev", "low", "upp", "d2x", "x2d", "str", "flg"
  };
  private static final String[] ATOMS = {
    "()",
    "a",
    "Z",
    "é",
    "Ж",
    "ß",
    "😀",
    "aB",
    "ÉcoLe",
    "0",
    "7",
    "65",
    "120",
    "255",
    "256",
    "-12",
    "1/2",
    "10/3",
    "\"-21\"",
    "007",
    "fF",
    "\" 0X1f\"",
    "2147483647",
    "2147483648",
    "18446744073709551615",
    "18446744073709551616",
    "?",
    "~",
    "-a",
    "%b",
    "~#c",
    "(a:b)",
    "`x",
    "chr$195",
    "str$(chr$226 chr$130)",
    "str$(chr$224 chr$130 chr$128)"
  };
  private static final String[] FUNCTIONS = {
    "",
    "(=.!arg)",
    "(=.!arg !arg)",
    "(=.)",
    "(=.?)",
    "(=.!arg:a)",
    "(=.put$!arg)",
    "(=.(!arg,x))",
    "(=.`~)",
    "asc",
    "undefined",
    "/('(x.($x.1+1)))",
    "(=.2*!arg)"
  };
  private static final String[] OPERATORS = {" ", " ", ",", ".", "+", ":", "&", "|"};
  private static final String[] RUNS = {
    "", "", "~", "?", "#", "~#", "!", "!!", "`", "[%", "~?", "<>"
  };
  private static final String[] LETTERS = {"a", "a", "b", "B", "c", "é", "É", "1", ",", "-"};

  @Override
  public String next(Dice dice) {
    String call =
        switch (dice.below(10)) {
          case 0, 1, 2 -> dice.oneOf(UNARY) + (dice.chance(8) ? "'" : "$") + argument(dice);
          case 3 -> "sim$(" + text(dice) + "," + text(dice) + ")";
          case 4 -> "flg$(=" + prefixed(dice) + ")" + opened(dice);
          case 5 -> "glf$(=" + dice.oneOf(RUNS) + "." + prefixed(dice) + ")" + opened(dice);
          case 6 -> "map$(" + dice.oneOf(FUNCTIONS) + "." + list(dice, " ") + ")";
          case 7 -> "vap$(" + dice.oneOf(FUNCTIONS) + "." + text(dice) + separator(dice) + ")";
          default -> mop(dice);
        };
    return dice.chance(6) ? dice.oneOf("~", "#", "`") + "(" + call + ")" : call;
  }

  private static String mop(Dice dice) {
    String in = OPERATORS[dice.below(4)];
    String out = dice.toss() ? "" : ".(=a" + dice.oneOf(OPERATORS) + "b)";
    return "mop$(%s.%s.(=a%sb)%s)".formatted(dice.oneOf(FUNCTIONS), list(dice, in), in, out);
  }

  private static String argument(Dice dice) {
    return dice.chance(8) ? list(dice, ".") : "(" + dice.oneOf(ATOMS) + ")";
  }

  private static String list(Dice dice, String operator) {
    var list = new StringBuilder("(").append(dice.oneOf(ATOMS));
    for (int more = dice.below(4); more > 0; more--) {
      list.append(operator).append(dice.oneOf(ATOMS));
    }
    return list + ")";
  }

  private static String prefixed(Dice dice) {
    return dice.oneOf(RUNS) + dice.oneOf("a", "-a", "12", "(a.b)", "(1+1)", "(=a)");
  }

  /** Evaluates what an object holds, which shows the marks that are not printed. */
  private static String opened(Dice dice) {
    return dice.toss() ? "" : ":(=?inside)&(a=value)&!inside";
  }

  private static String separator(Dice dice) {
    return dice.toss() ? "" : ".\"" + dice.oneOf(LETTERS).repeat(dice.below(3)) + "\"";
  }

  private static String text(Dice dice) {
    var text = new StringBuilder("\"x");
    for (int more = dice.below(14); more > 0; more--) {
      text.append(dice.oneOf(LETTERS));
    }
    return dice.chance(10) ? "()" : text + "\"";
  }
}
