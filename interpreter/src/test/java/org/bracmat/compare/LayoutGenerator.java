package org.bracmat.compare;

import java.util.Random;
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
  public String next(Random random) {
    return "(t=" + tree(random, 1 + random.nextInt(4)) + ")&" + pick(random, WRITERS) + "&";
  }

  private static String tree(Random random, int depth) {
    Operator[] operators = Operator.values();
    var tree = new StringBuilder();
    for (int more = random.nextInt(5); more >= 0; more--) {
      boolean group = depth > 0 && random.nextInt(3) == 0;
      tree.append(
          group ? pick(random, RUNS) + "(" + tree(random, depth - 1) + ")" : pick(random, ATOMS));
      if (more > 0) {
        tree.append(
            operators[random.nextInt(random.nextBoolean() ? 7 : operators.length)].symbol());
      }
    }
    return tree.toString();
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
