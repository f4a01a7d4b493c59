package org.bracmat.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bracmat.syntax.Operator.DERIVATIVE;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.term.SmallInt.MINUS_ONE;
import static org.bracmat.term.SmallInt.ONE;
import static org.bracmat.term.SmallInt.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.junit.jupiter.api.Test;

/** These run on an ordinary stack, which recursion along a chain would overflow. */
class LongChainsTest {
  private static final int LENGTH = 100_000;
  private static final Term X = Symbol.raw("x");

  private long stepsLeft = 50L * LENGTH;

  private final Algebra algebra =
      new Algebra(
          new Algebra.Environment() {
            @Override
            public Term dependencies() {
              return null;
            }

            @Override
            public void step() {
              if (--stepsLeft < 0) {
                throw new CancellationException();
              }
            }
          });

  @Test
  void aLongSumOrProductIsSorted() {
    List<Term> pairs = pairs(0, 1);
    assertSame(algebra.sum(shuffled(pairs)), Lists.of(PLUS, pairs));
    assertSame(algebra.product(shuffled(pairs)), Lists.of(TIMES, pairs));
  }

  @Test
  void longSumsAndProductsAreMerged() {
    for (Operator operator : List.of(PLUS, TIMES)) {
      Term merged =
          apply(operator, Lists.of(operator, pairs(1, 2)), Lists.of(operator, pairs(0, 2)));
      assertSame(merged, Lists.of(operator, pairs(0, 1)));
    }
  }

  @Test
  void aSumWithOneMoreTermSharesItsTail() {
    Term sum = Lists.of(PLUS, pairs(0, 2));
    Term term = pair(1001);
    assertThat(tail(apply(PLUS, term, sum), 502)).isSameAs(tail(sum, 501));
    assertThat(tail(apply(PLUS, sum, term), 502)).isSameAs(tail(sum, 501));
  }

  @Test
  void aFactorFindsItsPlaceInALongProduct() {
    List<Term> all = pairs(0, 1).subList(0, 40);
    for (int place = 0; place < all.size(); place++) {
      var others = new ArrayList<>(all);
      Term factor = others.remove(place);
      assertSame(apply(TIMES, factor, Lists.of(TIMES, others)), Lists.of(TIMES, all));
      Term inverse = apply(POWER, factor, MINUS_ONE);
      assertSame(apply(TIMES, inverse, Lists.of(TIMES, all)), Lists.of(TIMES, others));
    }
  }

  @Test
  void longProductsWithSymbolsForExponentsAreMerged() {
    Term y = Symbol.raw("y");
    Term merged = apply(TIMES, powers(X), powers(y));
    assertSame(merged, powers(Node.of(PLUS, X, y)));
  }

  private static Term powers(Term exponent) {
    return Lists.of(
        TIMES, pairs(0, 1).stream().map(base -> Node.of(POWER, base, exponent)).toList());
  }

  @Test
  void aLongSumCanBeSubtracted() {
    Term sum = Lists.of(PLUS, pairs(0, 1));
    assertSame(apply(PLUS, sum, apply(TIMES, MINUS_ONE, sum)), ZERO);
  }

  @Test
  void aLongProductCanBeInverted() {
    Term product = Lists.of(TIMES, pairs(0, 1));
    assertSame(apply(TIMES, product, apply(POWER, product, MINUS_ONE)), ONE);
  }

  @Test
  void aLongSumCanBeDifferentiated() {
    var powers = new ArrayList<Term>();
    for (int n = 2; n <= LENGTH; n++) {
      powers.add(Node.of(POWER, X, SmallInt.of(n)));
    }
    List<Term> terms = Lists.elements(PLUS, apply(DERIVATIVE, X, Lists.of(PLUS, powers)));
    assertThat(terms).hasSize(LENGTH - 1);
    assertThat(text(terms.get(LENGTH - 2))).isEqualTo("100000*x^99999");
  }

  @Test
  void aProductOfLargePolynomialsIsMultipliedOut() {
    Term base = algebra.sum(new Term[] {ONE, Symbol.raw("w"), X, Symbol.raw("y"), Symbol.raw("z")});
    Term ninth = multipliedOut(apply(POWER, base, SmallInt.of(9)));
    Term eighteenth = multipliedOut(apply(POWER, base, SmallInt.of(18)));
    Term product = multipliedOut(apply(TIMES, ninth, apply(PLUS, ninth, ONE)));
    assertThat(Lists.elements(PLUS, product)).hasSize(7315);
    assertSame(product, apply(PLUS, eighteenth, ninth));
  }

  @Test
  void aLongExpansionCanBeCancelled() {
    stepsLeft = 1000;
    Term power = apply(POWER, Lists.of(PLUS, pairs(0, 1000)), SmallInt.of(50));
    assertThatThrownBy(() -> multipliedOut(power)).isInstanceOf(CancellationException.class);
  }

  private Term apply(Operator operator, Term left, Term right) {
    return algebra.apply(operator, 0, left, right);
  }

  private Term multipliedOut(Term term) {
    return algebra.sum(new Term[] {ONE, term, MINUS_ONE});
  }

  private static List<Term> pairs(int first, int step) {
    var pairs = new ArrayList<Term>();
    for (int n = first; n < LENGTH; n += step) {
      pairs.add(pair(n));
    }
    return pairs;
  }

  private static Term pair(int number) {
    return Node.of(Operator.DOT, SmallInt.of(number), X);
  }

  private static Term[] shuffled(List<Term> terms) {
    var copy = new ArrayList<>(terms);
    Collections.shuffle(copy, new Random(1));
    return copy.toArray(new Term[0]);
  }

  private static Term tail(Term chain, int skipped) {
    return skipped == 0 ? chain : tail(((Node) chain).right(), skipped - 1);
  }

  private static void assertSame(Term actual, Term expected) {
    assertThat(text(actual)).isEqualTo(text(expected));
  }

  private static String text(Term term) {
    return Printer.plain(term, Width.FLAT);
  }
}
