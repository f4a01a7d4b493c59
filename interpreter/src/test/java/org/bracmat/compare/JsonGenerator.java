package org.bracmat.compare;

import java.util.Random;

/**
 * Documents for {@code get$} and {@code jsn$}, some of them damaged, and trees for {@code jsn$}.
 * They keep clear of the defects D10 and D11 of markup-json.md.
 */
final class JsonGenerator implements Generator {
  @Override
  public String next(Random random) {
    var draw = new Draw(random);
    if (draw.oneIn(5)) {
      return "jsn$(" + tree(draw, 2) + ")";
    }
    String text = space(draw) + structure(draw, 3) + space(draw);
    String read = "get$(" + Draw.atom(draw.oneIn(4) ? damaged(draw, text) : text) + ",MEM,JSN)";
    // jsn$ of the original cannot write merged members (D11).
    return read + ":?t&(!t.@(str$!t:? \"*\" ?)&merged|jsn$!t)|rejected";
  }

  /** The original takes an object that goes wrong after two members for a bare sum (D12). */
  @Override
  public boolean excuses(String input, String original, String ours) {
    return ours.endsWith(".rejected") && original.contains("+");
  }

  private static String structure(Draw draw, int depth) {
    int most = draw.oneIn(20) ? 12 : 3;
    return draw.oneIn(2)
        ? "[" + draw.some(0, most, ",", () -> value(draw, depth)) + space(draw) + "]"
        : "{" + draw.some(0, most, ",", () -> key(draw) + ":" + value(draw, depth)) + "}";
  }

  private static String key(Draw draw) {
    String key = draw.oneIn(3) ? string(draw) : '"' + draw.word("a b a B 9 10 1/2 2/4 i e") + '"';
    return space(draw) + key + space(draw);
  }

  private static String value(Draw draw, int depth) {
    String value =
        switch (draw.below(depth > 0 ? 7 : 5)) {
          case 0 -> draw.word("true false null 1 1");
          case 1, 2 -> number(draw);
          case 3, 4 -> string(draw);
          default -> structure(draw, depth - 1);
        };
    return space(draw) + value + space(draw);
  }

  private static String number(Draw draw) {
    return draw.of("", "", "", "-", "-", "- ")
        + draw.of("0", 1 + draw.below(9) + digits(draw, 0))
        + draw.of("", "." + digits(draw, 1))
        + draw.of("", "", draw.word("e E e+ e- E- e0") + draw.below(30));
  }

  private static String digits(Draw draw, int least) {
    return draw.some(least, draw.oneIn(8) ? 25 : 3, "", () -> draw.word("0 0 0 1 2 5 7 9"));
  }

  private static String string(Draw draw) {
    return '"' + draw.some(0, 3, "", () -> piece(draw)) + '"';
  }

  private static String piece(Draw draw) {
    return switch (draw.below(5)) {
      case 0 -> draw.word("\\\" \\\\ \\/ \\b \\f \\n \\r \\t");
      case 1 -> draw.word("\\u0041 \\u00e9 \\u20AC \\u0000 \\u001b \\udc00 \\u007F");
      case 2 -> draw.of("\303\251", "\351", "\177", "\n", "\t", "\b", " ");
      default -> draw.word("a b word 12 1/2 ; { ' /");
    };
  }

  private static String space(Draw draw) {
    return draw.oneIn(6) ? draw.of(" ", "\n", "\t", "\r\n") : "";
  }

  private static String damaged(Draw draw, String text) {
    int at = draw.below(text.length());
    String insertion = draw.of("", "", draw.word(", : [ ] { } \" \\ . + x \f \013 \001"));
    int resume = draw.oneIn(8) ? text.length() : at + draw.below(2);
    return text.substring(0, at) + insertion + text.substring(resume);
  }

  private static String tree(Draw draw, int depth) {
    return switch (draw.below(depth > 0 ? 7 : 4)) {
      case 0 -> draw.word("true abc -a 12 -0 () (a.b) (a,b) (.) (.x) (.-1/2) (.a.b) (0,) (1,) 4/2");
      case 1, 2, 3 ->
          "(%d/%s*10^%d+%s)"
              .formatted(
                  draw.below(2000) - 1000,
                  draw.word("2 3 7 8 125 640 999 1024 3125"),
                  draw.below(60) - 30,
                  draw.word("0 0 1 10"));
      case 4, 5 -> "(," + draw.some(0, 3, " ", () -> tree(draw, depth - 1)) + ")";
      default ->
          "((a.%s)+(%s.%s),)"
              .formatted(tree(draw, depth - 1), draw.of("b", "1", "b c"), tree(draw, depth - 1));
    };
  }
}
