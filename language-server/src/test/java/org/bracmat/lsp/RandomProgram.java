package org.bracmat.lsp;

import java.util.Random;
import org.bracmat.syntax.Operator;

/** Random programs without syntax errors, as untidy as the grammar allows. */
public final class RandomProgram {
  private static final String[] WORDS = {
    "a",
    "b",
    "!arg",
    "?x",
    "%@?y",
    "12",
    "-1/2",
    "\"quoted\"",
    "\"two words\"",
    "é😀",
    "\\n",
    "aRatherLongNameThatFillsTheLine",
    "\"a long text\\nof two lines\"",
    "\"tab\there\"",
    "~",
    "?",
    "()",
    "\"\"",
    "!?!z",
    "@\"c:\\dir\\\"",
    "%\\\\",
    "\"\001\"",
    "\\!x"
  };
  private static final String[] RUNS = {"~", "?", "@", "!", "#", "~-", "-", "`%"};
  private static final String[] SPACES = {" ", " ", "  ", "\t", "\n", "\n", "\n\n\n", "\n     "};

  private final Random random;
  private final boolean commented;
  private final StringBuilder text = new StringBuilder();
  private int comments;

  private RandomProgram(long seed, boolean commented) {
    this.random = new Random(seed);
    this.commented = commented;
  }

  public static String withComments(long seed) {
    var program = new RandomProgram(seed, true);
    for (int i = program.random.nextInt(3); i >= 0; i--) {
      program.statement();
      if (i > 0 || program.random.nextBoolean()) {
        program.text.append(';');
      }
    }
    program.filler();
    String text = program.text.toString();
    return program.random.nextInt(5) == 0 ? text.replace("\n", "\r\n") : text;
  }

  /** One expression, without comments. */
  public static String expression(long seed) {
    var program = new RandomProgram(seed, false);
    program.expression(4);
    return program.text.toString();
  }

  private void statement() {
    boolean parenthesized = random.nextInt(6) == 0;
    filler();
    text.append(parenthesized ? "(" : "");
    if (random.nextBoolean()) {
      filler();
      text.append("name");
      filler();
      text.append('=');
    }
    expression(random.nextInt(4));
    text.append(parenthesized ? ")" : "");
    filler();
  }

  private void expression(int depth) {
    for (int more = random.nextInt(4); more >= 0; more--) {
      filler();
      operand(depth);
      filler();
      if (more > 0) {
        Operator[] operators = Operator.values();
        text.append(
            operators[random.nextInt(random.nextBoolean() ? 7 : operators.length)].symbol());
      }
    }
  }

  private void operand(int depth) {
    int kind = random.nextInt(10);
    if (kind < 4 && depth > 0) {
      text.append(random.nextInt(4) == 0 ? pick(RUNS) + maybeComment() : "").append('(');
      expression(depth - 1);
      text.append(')');
    } else if (kind == 8) {
      text.append("in").append(maybeComment()).append("side");
    } else if (kind < 9) {
      text.append(pick(WORDS));
    }
  }

  private void filler() {
    while (random.nextInt(3) == 0) {
      text.append(random.nextBoolean() ? pick(SPACES) : maybeComment());
    }
  }

  private String maybeComment() {
    if (!commented || random.nextBoolean()) {
      return "";
    }
    String rest = pick(new String[] {"", "", " {nested} (\";", "\n  second line"});
    return "{" + ++comments + rest + "}";
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
