package org.bracmat.compare;

import java.util.Random;

/** Expressions with prefixes, failures, look-ups, calls, macros, lambdas and objects. */
final class ExpressionGenerator implements Generator {
  private static final String SETTING =
      "(n=7)&(s=n)&(c=put$c&b)&(no=a:b)&(l=a b)&(f=.!arg)&(h=x.put$h&!arg:?x&(!x.!x))"
          + "&(k=.put$k&`~)&(o=(m=3) (p=.put$p&!(its.m) !arg))&(=(m=4)):?ob&tbl$(ar,3)&";
  private static final String ATOMS =
      "a a b b 1 2 0 -1 () () ~ `~ `a ?a #a ~a %@a n s o !n !n !s !!s !c !no !l !u ~!n ~!no"
          + " `!no #!n ?!l ~#!n ~!u !(o.m) !(ob..m) !(o.z) ~!(o.m) !ob !w (put$1) (put$2)";
  private static final String PREFIXES = "~ ~ ~ ` ` # ? % ~# < ~` [";
  private static final String PATTERNS =
      "a b ? ?w ?w # ~a ?w·? (?w.?) ?_? ?(o.m) ?(ob..m) %·% <2 ~>!n:?w ?w:>1 ~!n ~1:?n ?n:!n";
  private static final String FUNCTIONS =
      "f f h k g str put (=.!arg) (=w.!arg:?w) (o.p) (o.z) /('(q.$q)) /('(q.($q.a·$q)))";

  private Dice dice = new Dice(new Random(0));

  @Override
  public String next(Dice dice) {
    this.dice = dice;
    return SETTING + expression(1 + dice.below(3));
  }

  private String expression(int depth) {
    if (depth == 0 || dice.chance(8)) {
      return dice.pick(ATOMS);
    }
    return (dice.chance(4) ? dice.pick(PREFIXES) : "") + "(" + operation(depth - 1) + ")";
  }

  private String operation(int depth) {
    String operand = expression(depth);
    return switch (dice.below(23)) {
      case 0, 1, 2, 3, 4, 5, 6, 7 ->
          dice.chain(dice.pick("& & | | · · . ,"), 2, 3, () -> expression(depth));
      case 8, 9 -> operand + ":" + dice.pick(PATTERNS);
      case 10, 11, 12 -> dice.pick(FUNCTIONS) + dice.pick("$ $ '") + operand;
      case 13 -> dice.pick("w w (o.m) (o.z) ()") + "=" + operand;
      case 14 -> macro(depth);
      case 15 ->
          "(a.b" + dice.pick("· . , & |") + "c):(?.?_?)&" + operand + "_" + expression(depth);
      // The right operand of & always succeeds here: the original flips one that fails.
      case 16 ->
          dice.chance(4) ? "f$!(" + operand + "&n)" : "!(" + dice.pick("= str$ f$") + operand + ")";
      case 17 -> dice.pick("map$(f. map$(h. map$(g. vap$(f.") + operand + ")";
      case 19 -> "!l:?l&" + dice.chain("&", 1, 3, () -> "!l " + expression(depth) + ":?l") + "&!l";
      case 20 -> dice.pick("div$(7, mod$(-7. mod$(!n·") + dice.pick("2 -2 0 !n #2 1/2 a") + ")";
      case 21 -> operand + ":?(" + dice.pick("1 2 -1 !n a") + "$ar)&!(1$ar)";
      case 18 -> dice.pick("# ? % ~ ` 1 -1") + "'" + operand;
      default -> "0:?i&whl'(1+!i:<3:?i&".replace("i", "i" + depth) + operand + ")";
    };
  }

  private String macro(int depth) {
    String escape = dice.pick("($n) ($c) ($l) ?($s) !($s) ~($n) ($(o.m)) ($u) ($($n)) ($(a_b))");
    String body = "('(" + escape + dice.pick("· . & | ,") + expression(depth) + "))";
    return dice.chance(2) ? body : "!" + body;
  }
}
