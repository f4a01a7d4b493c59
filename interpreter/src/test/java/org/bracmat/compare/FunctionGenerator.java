package org.bracmat.compare;

import java.util.Random;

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
  public String next(Random random) {
    String call =
        switch (random.nextInt(10)) {
          case 0, 1, 2 ->
              pick(random, UNARY) + (random.nextInt(8) == 0 ? "'" : "$") + argument(random);
          case 3 -> "sim$(" + text(random) + "," + text(random) + ")";
          case 4 -> "flg$(=" + prefixed(random) + ")" + opened(random);
          case 5 -> "glf$(=" + pick(random, RUNS) + "." + prefixed(random) + ")" + opened(random);
          case 6 -> "map$(" + pick(random, FUNCTIONS) + "." + list(random, " ") + ")";
          case 7 ->
              "vap$(" + pick(random, FUNCTIONS) + "." + text(random) + separator(random) + ")";
          default -> mop(random);
        };
    return random.nextInt(6) == 0
        ? pick(random, new String[] {"~", "#", "`"}) + "(" + call + ")"
        : call;
  }

  private static String mop(Random random) {
    String in = OPERATORS[random.nextInt(4)];
    String out = random.nextBoolean() ? "" : ".(=a" + pick(random, OPERATORS) + "b)";
    return "mop$(%s.%s.(=a%sb)%s)".formatted(pick(random, FUNCTIONS), list(random, in), in, out);
  }

  private static String argument(Random random) {
    return random.nextInt(8) == 0 ? list(random, ".") : "(" + pick(random, ATOMS) + ")";
  }

  private static String list(Random random, String operator) {
    var list = new StringBuilder("(").append(pick(random, ATOMS));
    for (int more = random.nextInt(4); more > 0; more--) {
      list.append(operator).append(pick(random, ATOMS));
    }
    return list + ")";
  }

  private static String prefixed(Random random) {
    return pick(random, RUNS)
        + pick(random, new String[] {"a", "-a", "12", "(a.b)", "(1+1)", "(=a)"});
  }

  /** Evaluates what an object holds, which shows the marks that are not printed. */
  private static String opened(Random random) {
    return random.nextBoolean() ? "" : ":(=?inside)&(a=value)&!inside";
  }

  private static String separator(Random random) {
    return random.nextBoolean()
        ? ""
        : ".\"" + pick(random, LETTERS).repeat(random.nextInt(3)) + "\"";
  }

  private static String text(Random random) {
    var text = new StringBuilder("\"x");
    for (int more = random.nextInt(14); more > 0; more--) {
      text.append(pick(random, LETTERS));
    }
    return random.nextInt(10) == 0 ? "()" : text + "\"";
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
