package org.bracmat.compare;

import java.util.Random;

/**
 * Matches whose patterns print the pieces that they are offered, so the order of attempts shows.
 */
abstract class PatternGenerator implements Generator {
  private static final String SETTING =
      "(t=.put$(\"<\" (!arg.) \">\"))&(any=.t$!sjt&?)&(none=.t$!sjt&~)&(enough=.t$!sjt&`~)"
          + "&(give=.!arg)&(va=a)&(vn=2)&(vp=?y b)&(vq=a|b c)&(ve=)&(vs=va)&(o=(m=a))&-:?x:?y:?z&";
  private static final String COMMON_LEAVES =
      "a a b b c () ? ? ? ? % % @ %@ ?x ?x ?y %?z @?z %@?y `?x `a `% ~a ~() ~% ~@ <b >a ~<b ~>b"
          + " <>A ~<>A # #?z ~# / ~/# 1 2 <2 >1 ~<2 ~2 #>1 !va !vn !vp !vq !ve !x !u ~!va ~!u %!vp"
          + " <!vn ~>!vn !!vs ~?x ?!vs ?(o.m) !(o.m) !(=a|?y) [0 [1 [2 [-1 [-2 [<2 [>1 [~<2 [~1"
          + " [?z [!vn [%(t$!sjt) [%(t$!sjt&!sjt:a) [%(t$!sjt&`~) (any$) (none$) (enough$)"
          + " (give$a) ~(give$a) ~(none$) <(give$b) <(str$b) `(give$a) `(none$) %(any$) #(give$2)"
          + " (give$~?y) (give$%?y) (give$(a|b)) ~(enough$) ?(str$y) ~?(str$y) !(str$vq) `!va"
          + " ~!(str$va) ~!(o.m) ~?(o.m) ?(t$6&~) ?(t$7&`~) ?!(=y) ?!u ~?!u ?! ~!(=a) @!vq #!vn"
          + " [>(!vn+-1) [~>2 [<>!vn [~!vn [?(o.m) [!u [a [(t$8&1) [(give$?y) [`%(t$!sjt) [~%(~)"
          + " %2 @2 `2 /1/2 ~/#2 ~#2 ~%a ~@a %<b #<>2 <>2 ~<>2 > < ~ ~< <> `";
  private static final String SOUGHT = "a b 2 !va !x !vn (a.?y) (!va.?) (b&t$9&~) (a|b) [?z %@?z";
  private static final String LIST_OPERATORS = " +*";

  /** The last tests a new node: the original mistakes a failed pattern atom for a failed utf$. */
  private static final String ACTIONS = "t$1 t$2 t$!x t$!y t$3&~ t$!x&~ t$4&`~ t$5&`a (!x.):(a.)";

  Dice dice = new Dice(new Random(0));

  /** The match of some subject against the pattern. */
  abstract String match(String pattern);

  abstract String ownLeaf();

  /** An operator for a compound pattern, other than {@code & | :} and the blank. */
  abstract String ownOperator();

  @Override
  public String next(Dice dice) {
    this.dice = dice;
    int depth = dice.below(3);
    String pattern;
    if (dice.chance(4)) {
      pattern = dice.pick("? ? ?x %?x") + " " + dice.pick(SOUGHT) + " " + pattern(depth, " ");
    } else {
      pattern = dice.chance(3) ? pattern(depth + 1, "") : compound(" ", depth, "");
    }
    return SETTING + "((" + match(pattern) + ")&t$yes|t$no)&(!x.!y.!z.!va.!(o.m).a_b)";
  }

  /** {@code lists} has the operators of the list patterns around it, outermost first. */
  private String pattern(int depth, String lists) {
    if (depth == 0 || dice.chance(3)) {
      return leaf(lists);
    }
    String inner =
        switch (dice.below(8)) {
          case 0, 1 -> compound(" ", depth - 1, lists);
          case 2, 3 -> pattern(depth - 1, lists) + "&" + dice.pick(ACTIONS);
          case 4, 5 -> compound("|", depth - 1, lists);
          case 6 -> compound(":", depth - 1, lists);
          default -> compound(ownOperator(), depth - 1, lists);
        };
    return (dice.chance(6) ? dice.pick("~ ~ % ` ~@ #") : "") + "(" + inner + ")";
  }

  private String compound(String operator, int depth, String lists) {
    if (meetsClippedNeutral(operator, lists)) {
      return leaf(lists);
    }
    String inner = LIST_OPERATORS.contains(operator) ? lists + operator : lists;
    return dice.chain(operator, 2, operator.equals(" ") ? 3 : 2, () -> pattern(depth, inner));
  }

  private String leaf(String lists) {
    if (dice.chance(5)) {
      return dice.pick("(?x&t$!x) (?y&t$!y) (%?x&t$!x)");
    }
    String leaf = dice.chance(5) ? ownLeaf() : dice.pick(COMMON_LEAVES);
    return meetsClippedNeutral(leaf.replace("!vp", " "), lists) ? "?" : leaf;
  }

  /** The original makes garbage of a clipped piece's neutral under another list operator. */
  private static boolean meetsClippedNeutral(String pattern, String lists) {
    String around = lists.isEmpty() ? "" : lists.substring(1);
    return pattern
        .chars()
        .filter(operator -> LIST_OPERATORS.indexOf(operator) >= 0)
        .anyMatch(operator -> around.chars().anyMatch(outer -> outer != operator));
  }

  /** Patterns for trees, lists, sums and products. */
  static final class InTrees extends PatternGenerator {
    private static final String ELEMENTS =
        "a a a b b c A 1 2 3 1/2 -2 (a.b) (a,b) (b.a·b) a^2 a*b i -i -a (g$a) 2/4";

    @Override
    String match(String pattern) {
      String operator = dice.pick("· · · · · · + * . ,");
      return "(" + dice.chain(operator, 0, 5, () -> dice.pick(ELEMENTS)) + "):(" + pattern + ")";
    }

    @Override
    String ownLeaf() {
      return dice.pick(
          "0 1 -2 -a i -i <i (sin$?x) (g$?x) (a.?x) (?y,?) ?x^?y ?+?x #?x*?y ?x_?y @(?:a·?) @(?x:%) ($a) ($(?x.?))");
    }

    @Override
    String ownOperator() {
      return dice.pick("+ + * * . , ^ _");
    }
  }

  /** Patterns for the text of an atom. */
  static final class InText extends PatternGenerator {
    @Override
    String match(String pattern) {
      String text = dice.chain("", 0, 6, () -> dice.pick("a a a b b b c A 1 2 2 / - . é"));
      // The original takes --5 for a number.
      return "@(\"" + text.replaceAll("-+", "-") + "\":(" + pattern + "))";
    }

    @Override
    String ownLeaf() {
      return dice.pick(
          "-2 >-2 <1/2 ~<-1/2 ab ab ba aa abc bc >ab ~<ab <ab ~<>Ab 12 1/2 >12 é (%?z&utf$!z) ?x_?y");
    }

    @Override
    String ownOperator() {
      return dice.pick("_ _ . +");
    }
  }
}
