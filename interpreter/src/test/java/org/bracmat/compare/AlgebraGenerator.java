package org.bracmat.compare;

import java.util.Random;
import java.util.StringJoiner;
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

  private Random random = new Random(0);
  private boolean complex;

  @Override
  public String next(Random source) {
    random = source;
    complex = chance(4);
    return switch (random.nextInt(20)) {
      case 0 -> chain("+", 8 + random.nextInt(40), this::term);
      case 1 -> "(" + longSum() + ")+" + (chance(2) ? term() : "(" + longSum() + ")");
      case 2 -> term() + "+" + longSum();
      case 3 -> "(" + longProduct() + ")*" + longProduct();
      case 4, 5 -> "1+" + chain("*", 1 + random.nextInt(3), this::powerOfSum) + "+-1";
      case 6 -> chance(2) ? withFailures(2, true) : withFailures(3, false);
      case 7 -> arithmetic(3);
      case 8 -> call();
      case 9 -> "fct$(" + toFactor() + ")";
      case 10 -> "(dep=(y.x) (b.c x))&" + pick("x c") + "\\D" + expression(2);
      case 11 -> complexSum() + pick("+ * ^2*") + complexSum() + "+1";
      default -> expression(1 + random.nextInt(3));
    };
  }

  @Override
  public boolean excuses(String input, String original, String ours) {
    boolean addsFactorsToExponent = POWER_OF_I_BEFORE_FACTORS.matcher(original).find();
    boolean refusesUnboundVariable = LONE_UNBOUND_VARIABLE.matcher(original).find();
    return addsFactorsToExponent || refusesUnboundVariable;
  }

  private String expression(int depth) {
    if (depth == 0 || chance(8)) {
      return atom();
    }
    Supplier<String> operand = () -> expression(depth - 1);
    String inner =
        switch (random.nextInt(12)) {
          case 0, 1, 2, 3 -> chain("+", 2 + random.nextInt(3), operand);
          case 4, 5, 6, 7 -> chain("*", 2 + random.nextInt(2), operand);
          case 8, 9 -> operand.get() + "^" + pick(EXPONENTS);
          case 10 -> pick("e e x 2") + "^" + (chance(3) ? expression(1) : operand.get());
          default ->
              chance(2)
                  ? pick("e e a 2 10 1/2") + "\\L" + operand.get()
                  : pick("x x y") + "\\D" + operand.get();
        };
    return "(" + inner + ")";
  }

  /** Prefixes go no deeper than is specified: never on a product that is taken apart. */
  private String withFailures(int depth, boolean prefixed) {
    if (depth == 0 || chance(5)) {
      return chance(5) ? pick(FAILURES) : pick("0 1 2 -1 a a b c u");
    }
    Supplier<String> operand = () -> withFailures(depth - 1, prefixed);
    String prefix = prefixed && chance(3) ? pick("~ # ? % < ~< `") : "";
    String inner =
        switch (random.nextInt(prefix.equals("`") ? 3 : 8)) {
          case 0, 1, 2 -> chain("+", 1 + few(), operand);
          case 3, 4, 5 -> chain("*", 1 + few(), operand);
          case 6 -> withFailures(depth - 1, false) + "^" + pick("0 1 2 -1 a (a+b) !u");
          default -> pick("a b 2") + "\\L" + withFailures(depth - 1, false);
        };
    return prefix + "(" + inner + ")";
  }

  private String complexSum() {
    Supplier<String> term =
        () -> pick("1 1 1 2 -1") + "*" + pick("1 1 i i -i") + "*" + pick("a b c d a*b x^2");
    return "(" + chain("+", few() + few(), term) + ")";
  }

  private String arithmetic(int depth) {
    if (depth == 0) {
      return chance(2) ? number() : digits() + (chance(2) ? "" : "/" + digits().replace("-", ""));
    }
    String left = arithmetic(depth - 1);
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> "(" + left + "+" + arithmetic(depth - 1) + ")";
      case 3, 4 -> "(" + left + "*" + arithmetic(depth - 1) + ")";
      case 5 -> "(" + left + "^" + pick("2 3 -1 -2") + ")";
      case 6 -> "(" + pick("div mod") + "$(" + left + "," + arithmetic(depth - 1) + "))";
      default -> "(den$" + left + ")";
    };
  }

  private String digits() {
    var digits = new StringBuilder(chance(3) ? "-" : "").append(1 + random.nextInt(9));
    random.ints(random.nextInt(chance(3) ? 60 : 20), 0, 10).forEach(digits::append);
    return digits.toString();
  }

  private String call() {
    return switch (random.nextInt(5)) {
      case 0 -> pick("sgn abs") + "$" + expression(2);
      case 1 -> pick("sin cos") + "$(" + pick(NUMBERS) + "*" + pick("pi pi x (x+pi) (a+x)") + ")";
      case 2 -> "sub$(" + expression(2) + "." + pick("x a 2 x^? # b+?") + "." + term() + ")";
      case 3 -> "tay$(" + expression(2) + ",x," + random.nextInt(4) + ")";
      default -> "flt$(" + arithmetic(0) + "," + random.nextInt(12) + ")";
    };
  }

  /** The heuristics of {@code fct} are specified exactly for these only. */
  private String toFactor() {
    Supplier<String> factor = () -> pick("a b c d x y") + "^" + pick("1 1 1 1 2 3 -1 -2");
    Supplier<String> term =
        () -> pick("1 1 1 2 3 -1 1/2") + "*" + (chance(5) ? "1" : chain("*", few(), factor));
    Supplier<String> sum = () -> "(" + chain("+", 1 + few(), term) + ")";
    String product = chain("*", few(), sum);
    return chance(4) ? product + "^" + pick("2 -1") : "1+" + product + "+-1";
  }

  private String longSum() {
    return chain("+", 10 + random.nextInt(60), this::term);
  }

  private String longProduct() {
    return chain("*", 5 + random.nextInt(20), () -> chance(30) ? expression(1) : factor());
  }

  private String powerOfSum() {
    return "(" + chain("+", 1 + few(), this::term) + ")^" + pick("1 1 1 2 2 3");
  }

  private String term() {
    if (chance(20)) {
      return expression(1);
    }
    return (chance(2) ? pick(NUMBERS) + "*" : "") + chain("*", few(), this::factor);
  }

  private String factor() {
    String base = chance(6) ? "(w." + random.nextInt(30) + ")" : symbol();
    return chance(3) ? base + "^" + pick("2 2 3 -1") : base;
  }

  private String atom() {
    return chance(3) ? number() : symbol();
  }

  private String number() {
    return pick(chance(12) ? ODD_NUMBERS : NUMBERS);
  }

  private String symbol() {
    return complex && chance(4) ? pick("i i -i") : pick(chance(8) ? TREES : SYMBOLS);
  }

  private static String chain(String operator, int count, Supplier<String> operand) {
    var chain = new StringJoiner(operator);
    for (int i = 0; i < count; i++) {
      chain.add(operand.get());
    }
    return chain.toString();
  }

  private String pick(String choices) {
    String[] words = choices.split(" ", -1);
    return words[random.nextInt(words.length)];
  }

  private int few() {
    return 1 + random.nextInt(2);
  }

  /** True once in so many times. */
  private boolean chance(int times) {
    return random.nextInt(times) == 0;
  }
}
