package org.bracmat.compare;

import org.bracmat.syntax.Operator;

/** Unevaluated trees, written by {@code put$}, {@code lst$} and {@code str$} in every layout. */
final class LayoutGenerator implements Generator {
  private static final String[] ATOMS = {
    "",
    "\"\"",
    "a",
    "!arg",
    "?x",
    "-b",
    "%@?y",
    "12",
    "-1/2",
    "\"-5\"",
    "\"a b\"",
    "é",
    "\\n",
    "\\\"",
    "~",
    "-",
    "aRatherLongName",
    "\"more than\\nten bytes\"",
    "\"\\L\\D\\a\\t\"",
    "\"]\"",
    "\"\\\\\""
  };
  private static final String[] RUNS = {"", "", "", "", "", "~", "?", "`[%"};
  private static final String[] WRITERS = {
    "lst$t",
    "lst$(t,WYD)",
    "lst$(t,LIN)",
    "lst$(t,RAW)",
    "put$(lst$(t,MEM))",
    "lst$('$t)",
    "lst$('$t,RAW)",
    "put$('$t)",
    "put$('$t,WYD)",
    "put$(str$('$t))"
  };

  @Override
  public String next(Dice dice) {
    return "(t=" + tree(dice, 1 + dice.below(4)) + ")&" + dice.oneOf(WRITERS) + "&";
  }

  private static String tree(Dice dice, int depth) {
    Operator[] operators = Operator.values();
    var tree = new StringBuilder();
    for (int more = dice.below(5); more >= 0; more--) {
      boolean group = depth > 0 && dice.chance(3);
      tree.append(group ? dice.oneOf(RUNS) + "(" + tree(dice, depth - 1) + ")" : dice.oneOf(ATOMS));
      if (more > 0) {
        tree.append(operators[dice.below(dice.toss() ? 7 : operators.length)].symbol());
      }
    }
    return tree.toString();
  }
}
