package org.bracmat.compare;

/**
 * Documents for {@code get$} and {@code jsn$}, some of them damaged, and trees for {@code jsn$}.
 * They keep clear of the defects D10 and D11 of markup-json.md.
 */
final class JsonGenerator implements Generator {
  @Override
  public String next(Dice dice) {
    if (dice.chance(5)) {
      return "jsn$(" + tree(dice, 2) + ")";
    }
    String text = space(dice) + structure(dice, 3) + space(dice);
    String read =
        "get$(" + Generator.atom(dice.chance(4) ? damaged(dice, text) : text) + ",MEM,JSN)";
    // jsn$ of the original cannot write merged members (D11).
    return read + ":?t&(!t.@(str$!t:? \"*\" ?)&merged|jsn$!t)|rejected";
  }

  /** The original takes an object that goes wrong after two members for a bare sum (D12). */
  @Override
  public boolean excuses(String input, String original, String ours) {
    return ours.endsWith(".rejected") && original.contains("+");
  }

  private static String structure(Dice dice, int depth) {
    int most = dice.chance(20) ? 12 : 3;
    return dice.chance(2)
        ? "[" + dice.chain(",", 0, most, () -> value(dice, depth)) + space(dice) + "]"
        : "{" + dice.chain(",", 0, most, () -> key(dice) + ":" + value(dice, depth)) + "}";
  }

  private static String key(Dice dice) {
    String key = dice.chance(3) ? string(dice) : '"' + dice.pick("a b a B 9 10 1/2 2/4 i e") + '"';
    return space(dice) + key + space(dice);
  }

  private static String value(Dice dice, int depth) {
    String value =
        switch (dice.below(depth > 0 ? 7 : 5)) {
          case 0 -> dice.pick("true false null 1 1");
          case 1, 2 -> number(dice);
          case 3, 4 -> string(dice);
          default -> structure(dice, depth - 1);
        };
    return space(dice) + value + space(dice);
  }

  private static String number(Dice dice) {
    return dice.oneOf("", "", "", "-", "-", "- ")
        + dice.oneOf("0", 1 + dice.below(9) + digits(dice, 0))
        + dice.oneOf("", "." + digits(dice, 1))
        + dice.oneOf("", "", dice.pick("e E e+ e- E- e0") + dice.below(30));
  }

  private static String digits(Dice dice, int least) {
    return dice.chain("", least, dice.chance(8) ? 25 : 3, () -> dice.pick("0 0 0 1 2 5 7 9"));
  }

  private static String string(Dice dice) {
    return '"' + dice.chain("", 0, 3, () -> piece(dice)) + '"';
  }

  private static String piece(Dice dice) {
    return switch (dice.below(5)) {
      case 0 -> dice.pick("\\\" \\\\ \\/ \\b \\f \\n \\r \\t");
      case 1 -> dice.pick("\\u0041 \\u00e9 \\u20AC \\u0000 \\u001b \\udc00 \\u007F");
      case 2 -> dice.oneOf("\303\251", "\351", "\177", "\n", "\t", "\b", " ");
      default -> dice.pick("a b word 12 1/2 ; { ' /");
    };
  }

  private static String space(Dice dice) {
    return dice.chance(6) ? dice.oneOf(" ", "\n", "\t", "\r\n") : "";
  }

  private static String damaged(Dice dice, String text) {
    int at = dice.below(text.length());
    String insertion = dice.oneOf("", "", dice.pick(", : [ ] { } \" \\ . + x \f \013 \001"));
    int resume = dice.chance(8) ? text.length() : at + dice.below(2);
    return text.substring(0, at) + insertion + text.substring(resume);
  }

  private static String tree(Dice dice, int depth) {
    return switch (dice.below(depth > 0 ? 7 : 4)) {
      case 0 -> dice.pick("true abc -a 12 -0 () (a.b) (a,b) (.) (.x) (.-1/2) (.a.b) (0,) (1,) 4/2");
      case 1, 2, 3 ->
          "(%d/%s*10^%d+%s)"
              .formatted(
                  dice.below(2000) - 1000,
                  dice.pick("2 3 7 8 125 640 999 1024 3125"),
                  dice.below(60) - 30,
                  dice.pick("0 0 1 10"));
      case 4, 5 -> "(," + dice.chain(" ", 0, 3, () -> tree(dice, depth - 1)) + ")";
      default ->
          "((a.%s)+(%s.%s),)"
              .formatted(tree(dice, depth - 1), dice.oneOf("b", "1", "b c"), tree(dice, depth - 1));
    };
  }
}
