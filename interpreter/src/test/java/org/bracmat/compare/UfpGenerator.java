package org.bracmat.compare;

import java.util.ArrayList;
import java.util.List;

/**
 * UFP objects that are compiled, run twice and exported. They keep clear of the defects of ufp.md,
 * and of what it leaves open: the last bit of a transcendental function, and the sign of a NaN.
 */
final class UfpGenerator implements Generator {
  private static final String CONSTANTS =
      "0 1 1 2 3 -1 -1 -2 7 -0 1/2 -5/2 1/3 22/7 \"1.5\" -\"2.5\" \"-1.25\" 1e3 0x1F \"1e-310\""
          + " \"1e300\" 9007199254740993 18446744073709555712";
  private static final String EXACT_FUNCTIONS = "fabs floor ceil sign sqr cube sqrt";
  private static final String TRANSCENDENTAL_FUNCTIONS =
      "acos acosh asin asinh atan atanh cbrt cos cosh exp log log10 sin sinh tan tanh";
  private static final String BAD_CODE =
      "round$1 sqrt$(1,2) hypot$3 sqrt$ out$hello !(sqrt$4) 1:abc 1:<(1+2) tbl$w tbl$(w,0)"
          + " idx$(nosuch,0) rank$nosuch hypot$((4:?x),3) sqrt$((4:?x)+5) extent$(v,!x+1)";

  @Override
  public String next(Dice dice) {
    String unit = new Unit(dice, true, List.of()).text();
    String go = "out$((u..go)$(%s %s,%s)|failed)";
    return "new$(UFP,(=%s)):?u&%s&%s&%s|\"not compiled\""
        .formatted(
            unit,
            go.formatted("(,1 -2 1/2)", argument(dice), argument(dice)),
            go.formatted("", dice.oneOf("", argument(dice)), argument(dice)).replace("( ,", "("),
            dice.chain("&", 2, 3, () -> export(dice)));
  }

  /** In an array, the original leaves a huge number as a product (D9). */
  @Override
  public boolean excuses(String input, String original, String ours) {
    return original.contains("*2^");
  }

  private static String argument(Dice dice) {
    return dice.chance(12) ? dice.pick("\".5\" 007 inf abc 1e400") : dice.pick(CONSTANTS);
  }

  /** A NaN may have a sign, and N and Q make nonsense of what is not finite (D9). */
  private static String export(Dice dice) {
    return "(@(str$((u..export)$(R,%1$s)):? (nan|inf) ?)&|out$((u..export)$(%2$s,%1$s)))"
        .formatted(dice.pick("x y z v m"), dice.pick("R F H H N Q"));
  }

  /** Every unit has the parameters v, x and y, and the main unit also the matrix m. */
  private static final class Unit {
    private final Dice dice;
    private final boolean main;
    private final List<String> functions;
    private int loops;

    Unit(Dice dice, boolean main, List<String> functions) {
      this.dice = dice;
      this.main = main;
      this.functions = new ArrayList<>(functions);
    }

    String text() {
      var text = new StringBuilder(main ? "(a.v,3)" : "(a.v)").append(" (s.x) (s.y).!z+1:?z&");
      if (main) {
        // A run-time tbl$ keeps a meaningless value (D1), which the next statement hides.
        text.append(dice.oneOf("tbl$(m,2,3)&", "tbl$(m,2,3)&", "(!n:2|2:?n&tbl$(m,!n,3))&rank$m&"));
      }
      while (dice.chance(main ? 2 : 6)) {
        String name = dice.pick("f g");
        text.append("(%s=%s)&".formatted(name, new Unit(dice, false, functions).text()));
        functions.add(name);
      }
      text.append(dice.chain("&", 1, 3, () -> statement(2)));
      if (main && dice.chance(40)) {
        text.append('&').append(dice.pick(BAD_CODE));
      }
      return text.toString();
    }

    private String statement(int depth) {
      return switch (dice.below(depth > 0 ? 13 : 8)) {
        case 0, 1, 2 -> value(2) + ":" + dice.chain(":", 1, 2, () -> target(1));
        case 3 -> test();
        case 4 -> value(2);
        case 5 -> dice.chance(3) ? element(1) : value(1) + ":" + target(0);
        case 6 -> dice.pick("out outln") + "$(fmin$(9,fmax$(-9," + value(1) + ")))";
        case 7 -> approximation() + ":" + target(0);
        case 8, 9 -> "(%s&%s|%s)".formatted(test(), statement(depth - 1), statement(depth - 1));
        case 10 -> "(%s&%s)".formatted(statement(depth - 1), statement(depth - 1));
        case 11 -> "(%s&%s:?z|%s)".formatted(test(), value(1), dice.oneOf("", "note"));
        default -> main && dice.chance(3) ? doubleTest() : loop(depth);
      };
    }

    private String loop(int depth) {
      String counter = "k" + loops++;
      return "0:?%1$s&whl'(!%1$s+1:?%1$s:<%2$d&%3$s)"
          .formatted(counter, 1 + dice.below(4), statement(depth - 1));
    }

    /** The original keeps the value if the first test fails (D1), so another is kept after it. */
    private String doubleTest() {
      return "((%s):%s&1:?z|2:?z)&rank$v".formatted(test(), pattern());
    }

    private String test() {
      String subject = dice.chance(8) ? "hypot$(%s,%s)".formatted(value(0), value(0)) : value(1);
      return subject + (dice.chance(5) ? ":" + target(0) : "") + ":" + pattern();
    }

    private String pattern() {
      return dice.oneOf("", "~", "<", ">", "~<", "~>", "<>", "~<>")
          + dice.oneOf(variable(), dice.pick("0 1 2 -1 1/2 \"1.5\""));
    }

    private String variable() {
      return dice.pick("!x !y !z !v");
    }

    private String target(int depth) {
      return dice.chance(4) ? "?(" + element(depth) + ")" : dice.pick("?x ?y ?z ?v");
    }

    private String element(int depth) {
      return main && dice.chance(2)
          ? "idx$(m,%s,%s)".formatted(index(depth), index(depth))
          : "idx$(v," + index(depth) + ")";
    }

    private String index(int depth) {
      return depth > 0 && dice.chance(3)
          ? "fmin$(3,fmax$(-1,%s))".formatted(value(depth - 1))
          : dice.pick("0 0 1 1 1 1/2 3/2 -1/2");
    }

    private String value(int depth) {
      return switch (dice.below(depth > 0 ? 14 : 4)) {
        case 0, 1 -> variable();
        case 2 -> dice.pick(CONSTANTS);
        case 3 -> dice.chance(4) ? dice.pick("rank$v extent$(v,0) extent$(v,!x)") : variable();
        case 4, 5, 6 -> "(" + value(depth - 1) + dice.pick("+ + *") + value(depth - 1) + ")";
        case 7 -> "(%s+-1*%s)".formatted(value(depth - 1), value(depth - 1));
        case 8 -> dice.pick(EXACT_FUNCTIONS) + "$(" + value(depth - 1) + ")";
        case 9 ->
            "%s$(%s,%s)"
                .formatted(
                    dice.pick("subtract divide fmod fdim fmax fmin"),
                    value(depth - 1),
                    value(depth - 1));
        case 10 -> "!(" + element(depth) + ")";
        case 11 -> "(0+(" + value(depth - 1) + ":" + target(0) + "))";
        default ->
            functions.isEmpty()
                ? variable()
                : "%s$(v,%s,%s)"
                    .formatted(
                        dice.oneOf(functions.toArray(String[]::new)),
                        value(depth - 1),
                        value(depth - 1));
      };
    }

    /** A function whose last bits are cut off, on an argument of moderate size. */
    private String approximation() {
      String a = "fmod$(5,%s)".formatted(value(1));
      String b = dice.pick("2 -1 -1 1/2 3 0 -2 22/7");
      String call =
          dice.oneOf(
              dice.pick(TRANSCENDENTAL_FUNCTIONS) + "$(" + a + ")",
              dice.pick("pow atan2 hypot") + "$(" + b + "," + a + ")",
              a + "^" + b);
      return "floor$(1/7+1000*fmax$(-999,fmin$(999,%s)))".formatted(call);
    }
  }
}
