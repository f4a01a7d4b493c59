package org.bracmat.compare;

import java.util.Random;

/** Runs of hash table methods that make the table grow and shrink, and then show its order. */
final class HashGenerator implements Generator {
  private static final String[] STEMS = {
    "k", "K", "é", "É", "", "aLongerKeyThatWrapsTheHashAround"
  };
  private static final String[] SIZES = {"hash", "hash", "(hash,1)", "(hash,4)", "(hash,300)"};
  private static final String SHOW = "(h..forall)$(=.put$(!arg,LIN))";

  @Override
  public String next(Random random) {
    var steps = new StringBuilder("new$" + SIZES[random.nextInt(SIZES.length)] + ":?h&0:?c");
    for (int more = 1 + random.nextInt(8); more > 0; more--) {
      steps.append("&(").append(step(random)).append("|put$no)");
    }
    return steps + "&" + SHOW + "&";
  }

  private static String step(Random random) {
    String stem = STEMS[random.nextInt(STEMS.length)];
    String key = "str$(" + stem + " " + random.nextInt(12) + ")";
    String each = "str$(" + stem + " !n)";
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> repeat(random, "(h..insert)$(" + each + ".1+!c:?c)");
      case 3, 4 -> repeat(random, "(h..remove)$(" + each + ")");
      case 5 -> "put$((h..insert)$(" + key + ".x))";
      case 6 -> "put$((h..find)$(" + key + "))";
      case 7 -> "put$((h..remove)$(" + key + "))";
      case 8 -> random.nextBoolean() ? "(h..ISO)$" : "(h..casesensitive)$";
      case 9 -> random.nextInt(4) == 0 ? "(h..New)$" + random.nextInt(9) : SHOW;
      case 10 -> "(h..forall)$(=k.!arg:(?k.?) ?&put$!k&(h..remove)$!k)";
      default -> "0:?n&(h..forall)$(=.1+!n:<60:?n&put$!arg&(h..insert)$(" + each + ".new))";
    };
  }

  private static String repeat(Random random, String action) {
    int first = random.nextInt(3) * random.nextInt(40);
    int last = first + random.nextInt(random.nextBoolean() ? 10 : 260);
    return first + ":?n&whl'(1+!n:~>" + last + ":?n&(" + action + "|))";
  }
}
