package org.bracmat.compare;

/** Runs of hash table methods that make the table grow and shrink, and then show its order. */
final class HashGenerator implements Generator {
  private static final String[] STEMS = {
    "k", "K", "é", "É", "", "aLongerKeyThatWrapsTheHashAround"
  };
  private static final String[] SIZES = {"hash", "hash", "(hash,1)", "(hash,4)", "(hash,300)"};
  private static final String SHOW = "(h..forall)$(=.put$(!arg,LIN))";

  @Override
  public String next(Dice dice) {
    var steps = new StringBuilder("new$" + dice.oneOf(SIZES) + ":?h&0:?c");
    for (int more = 1 + dice.below(8); more > 0; more--) {
      steps.append("&(").append(step(dice)).append("|put$no)");
    }
    return steps + "&" + SHOW + "&";
  }

  private static String step(Dice dice) {
    String stem = dice.oneOf(STEMS);
    String key = "str$(" + stem + " " + dice.below(12) + ")";
    String each = "str$(" + stem + " !n)";
    return switch (dice.below(12)) {
      case 0, 1, 2 -> repeat(dice, "(h..insert)$(" + each + ".1+!c:?c)");
      case 3, 4 -> repeat(dice, "(h..remove)$(" + each + ")");
      case 5 -> "put$((h..insert)$(" + key + ".x))";
      case 6 -> "put$((h..find)$(" + key + "))";
      case 7 -> "put$((h..remove)$(" + key + "))";
      case 8 -> dice.toss() ? "(h..ISO)$" : "(h..casesensitive)$";
      case 9 -> dice.chance(4) ? "(h..New)$" + dice.below(9) : SHOW;
      case 10 -> "(h..forall)$(=k.!arg:(?k.?) ?&put$!k&(h..remove)$!k)";
      default -> "0:?n&(h..forall)$(=.1+!n:<60:?n&put$!arg&(h..insert)$(" + each + ".new))";
    };
  }

  private static String repeat(Dice dice, String action) {
    int first = dice.below(3) * dice.below(40);
    int last = first + dice.below(dice.toss() ? 10 : 260);
    return first + ":?n&whl'(1+!n:~>" + last + ":?n&(" + action + "|))";
  }
}
