package org.bracmat.compare;

import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Sums and products, with powers, logarithms, derivatives and the predefined functions. */
final class AlgebraGenerator implements Generator {
  private static final String NUMBERS = "0 1 1 2 2 3 4 -1 -1 -2 6 12 1/2 -1/2 2/3 -3/4";
  private static final String ODD_NUMBERS =
      "2/4 6/3 2/2 0/5 -0 9223372036854775807 -9223372036854775808 4294967296 123456789012/7";
  private static final String SYMBOLS = "a a b b c x x y e pi";
  private static final String TREES = "-z B (k.v) (k.1) (a,b) 007 (2.a)";
  private static final String EXPONENTS = "2 2 2 3 -1 -1 -2 0 1 1/2 -1/2 3/2 1/3 n";
  private static final String FAILURES = "!u (a:b) (2:3) (0^-1) (g$a)";

  /** {@code !u} at either end of a sum or product in parentheses, or next to such parentheses. */
  private static final Pattern LONE_UNBOUND_VARIABLE =
      Pattern.compile("\\(!u[+*]|[+*]!u\\)|!u\\*[~#?%<`]*\\(|\\)(\\^\\d+)?\\*!u");

  private static final Pattern POWER_OF_I_BEFORE_FACTORS = Pattern.compile("\\bi\\^\\(.*\\)\\*");

  private Dice dice = new Dice(new Random(0));
  private boolean complex;

  @Override
  public String next(Dice dice) {
    this.dice = dice;
    complex = dice.chance(4);
    return switch (dice.below(20)) {
      case 0 -> dice.chain("+", 8 + dice.below(40), this::term);
      case 1 -> "(" + longSum() + ")+" + (dice.chance(2) ? term() : "(" + longSum() + ")");
      case 2 -> term() + "+" + longSum();
      case 3 -> "(" + longProduct() + ")*" + longProduct();
      case 4, 5 -> "1+" + dice.chain("*", 1 + dice.below(3), this::powerOfSum) + "+-1";
      case 6 -> dice.chance(2) ? withFailures(2, true) : withFailures(3, false);
      case 7 -> arithmetic(3);
      case 8 -> call();
      case 9 -> "fct$(" + toFactor() + ")";
      case 10 -> "(dep=(y.x) (b.c x))&" + dice.pick("x c") + "\\D" + expression(2);
      case 11 -> complexSum() + dice.pick("+ * ^2*") + complexSum() + "+1";
      default -> expression(1 + dice.below(3));
    };
  }

  @Override
  public boolean excuses(String input, String original, String ours) {
    boolean addsFactorsToExponent = POWER_OF_I_BEFORE_FACTORS.matcher(original).find();
    boolean refusesUnboundVariable = LONE_UNBOUND_VARIABLE.matcher(original).find();
    return addsFactorsToExponent || refusesUnboundVariable;
  }

  private String expression(int depth) {
    if (depth == 0 || dice.chance(8)) {
      return atom();
    }
    Supplier<String> operand = () -> expression(depth - 1);
    String inner =
        switch (dice.below(12)) {
          case 0, 1, 2, 3 -> dice.chain("+", 2 + dice.below(3), operand);
          case 4, 5, 6, 7 -> dice.chain("*", 2 + dice.below(2), operand);
          case 8, 9 -> operand.get() + "^" + dice.pick(EXPONENTS);
          case 10 -> dice.pick("e e x 2") + "^" + (dice.chance(3) ? expression(1) : operand.get());
          default ->
              dice.chance(2)
                  ? dice.pick("e e a 2 10 1/2") + "\\L" + operand.get()
                  : dice.pick("x x y") + "\\D" + operand.get();
        };
    return "(" + inner + ")";
  }

  /** Prefixes go no deeper than is specified: never on a product that is taken apart. */
  private String withFailures(int depth, boolean prefixed) {
    if (depth == 0 || dice.chance(5)) {
      return dice.chance(5) ? dice.pick(FAILURES) : dice.pick("0 1 2 -1 a a b c u");
    }
    Supplier<String> operand = () -> withFailures(depth - 1, prefixed);
    String prefix = prefixed && dice.chance(3) ? dice.pick("~ # ? % < ~< `") : "";
    String inner =
        switch (dice.below(prefix.equals("`") ? 3 : 8)) {
          case 0, 1, 2 -> dice.chain("+", 1 + few(), operand);
          case 3, 4, 5 -> dice.chain("*", 1 + few(), operand);
          case 6 -> withFailures(depth - 1, false) + "^" + dice.pick("0 1 2 -1 a (a+b) !u");
          default -> dice.pick("a b 2") + "\\L" + withFailures(depth - 1, false);
        };
    return prefix + "(" + inner + ")";
  }

  private String complexSum() {
    Supplier<String> term =
        () ->
            dice.pick("1 1 1 2 -1")
                + "*"
                + dice.pick("1 1 i i -i")
                + "*"
                + dice.pick("a b c d a*b x^2");
    return "(" + dice.chain("+", few() + few(), term) + ")";
  }

  private String arithmetic(int depth) {
    if (depth == 0) {
      return dice.chance(2)
          ? number()
          : digits() + (dice.chance(2) ? "" : "/" + digits().replace("-", ""));
    }
    String left = arithmetic(depth - 1);
    return switch (dice.below(8)) {
      case 0, 1, 2 -> "(" + left + "+" + arithmetic(depth - 1) + ")";
      case 3, 4 -> "(" + left + "*" + arithmetic(depth - 1) + ")";
      case 5 -> "(" + left + "^" + dice.pick("2 3 -1 -2") + ")";
      case 6 -> "(" + dice.pick("div mod") + "$(" + left + "," + arithmetic(depth - 1) + "))";
      default -> "(den$" + left + ")";
    };
  }

  private String digits() {
    var digits = new StringBuilder(dice.chance(3) ? "-" : "").append(1 + dice.below(9));
    dice.random().ints(dice.below(dice.chance(3) ? 60 : 20), 0, 10).forEach(digits::append);
    return digits.toString();
  }

  private String call() {
    return switch (dice.below(5)) {
      case 0 -> dice.pick("sgn abs") + "$" + expression(2);
      case 1 ->
          dice.pick("sin cos")
              + "$("
              + dice.pick(NUMBERS)
              + "*"
              + dice.pick("pi pi x (x+pi) (a+x)")
              + ")";
      case 2 -> "sub$(" + expression(2) + "." + dice.pick("x a 2 x^? # b+?") + "." + term() + ")";
      case 3 -> "tay$(" + expression(2) + ",x," + dice.below(4) + ")";
      default -> "flt$(" + arithmetic(0) + "," + dice.below(12) + ")";
    };
  }

  /** The heuristics of {@code fct} are specified exactly for these only. */
  private String toFactor() {
    Supplier<String> factor = () -> dice.pick("a b c d x y") + "^" + dice.pick("1 1 1 1 2 3 -1 -2");
    Supplier<String> term =
        () ->
            dice.pick("1 1 1 2 3 -1 1/2")
                + "*"
                + (dice.chance(5) ? "1" : dice.chain("*", few(), factor));
    Supplier<String> sum = () -> "(" + dice.chain("+", 1 + few(), term) + ")";
    String product = dice.chain("*", few(), sum);
    return dice.chance(4) ? product + "^" + dice.pick("2 -1") : "1+" + product + "+-1";
  }

  private String longSum() {
    return dice.chain("+", 10 + dice.below(60), this::term);
  }

  private String longProduct() {
    return dice.chain("*", 5 + dice.below(20), () -> dice.chance(30) ? expression(1) : factor());
  }

  private String powerOfSum() {
    return "(" + dice.chain("+", 1 + few(), this::term) + ")^" + dice.pick("1 1 1 2 2 3");
  }

  private String term() {
    if (dice.chance(20)) {
      return expression(1);
    }
    return (dice.chance(2) ? dice.pick(NUMBERS) + "*" : "") + dice.chain("*", few(), this::factor);
  }

  private String factor() {
    String base = dice.chance(6) ? "(w." + dice.below(30) + ")" : symbol();
    return dice.chance(3) ? base + "^" + dice.pick("2 2 3 -1") : base;
  }

  private String atom() {
    return dice.chance(3) ? number() : symbol();
  }

  private String number() {
    return dice.pick(dice.chance(12) ? ODD_NUMBERS : NUMBERS);
  }

  private String symbol() {
    return complex && dice.chance(4)
        ? dice.pick("i i -i")
        : dice.pick(dice.chance(8) ? TREES : SYMBOLS);
  }

  private int few() {
    return 1 + dice.below(2);
  }
}
