package org.bracmat.algebra;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bracmat.term.Atom;
import org.bracmat.term.Numeral;
import org.bracmat.term.SmallInt;
import org.bracmat.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  /** Around the sizes at which the arithmetic changes its method. */
  private static final int[] BITS = {1, 4, 29, 30, 31, 32, 62, 63, 64, 65, 130, 700};

  @Property(tries = 2000, seed = "1")
  void sumsAndProductsAreExactAndInLowestTerms(
      @ForAll("numbers") Numeral a, @ForAll("numbers") Numeral b) {
    assertIs(Numbers.add(a, b), exact(a).plus(exact(b)));
    assertIs(Numbers.multiply(a, b), exact(a).times(exact(b)));
  }

  @Property(tries = 2000, seed = "2")
  void divAndModTakeANumberApart(@ForAll("numbers") Numeral x, @ForAll("numbers") Numeral y) {
    Assume.that(y.signum() != 0);
    Numeral quotient = Numbers.div(x, y);
    Numeral remainder = Numbers.mod(x, y);
    assertThat(quotient.isFraction()).isFalse();
    assertThat(exact(quotient).times(exact(y)).plus(exact(remainder))).isEqualTo(exact(x));
    assertThat(remainder.signum()).isNotNegative();
    assertThat(Numeral.compare(remainder, Numbers.magnitude(y))).isNegative();
  }

  @Property(tries = 2000, seed = "3")
  void aPowerIsARepeatedProduct(
      @ForAll("numbers") Numeral base, @ForAll @IntRange(min = 1, max = 17) int times) {
    Complex expected = exact(SmallInt.ONE);
    for (int i = 0; i < times; i++) {
      expected = expected.times(exact(base));
    }
    assertIs(Numbers.power(base, SmallInt.of(times)), expected);
    if (base.signum() != 0) {
      Numeral inverse = Numbers.power(base, SmallInt.of(-times));
      assertThat(inverse.denominator()).isPositive();
      assertThat(exact(inverse).times(expected)).isEqualTo(exact(SmallInt.ONE));
    }
  }

  @Property(tries = 2000, seed = "4")
  void numbersAreOrderedByValue(@ForAll("numbers") Numeral a, @ForAll("numbers") Numeral b) {
    int order = Integer.signum(Numeral.compare(a, b));
    assertThat(order).isEqualTo(exact(a).plus(exact(Numbers.negate(b))).re().signum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"10^10^12", "1/3^-4000000000", "2^10^30", "1+(a+b)^10^12"})
  void aResultThatNoMemoryCanHoldEndsTheRun(String expression) {
    Run run = Run.of(expression);
    assertThat(run.errors()).contains("memory");
    assertThat(run.status()).isEqualTo(1);
  }

  @Provide
  Arbitrary<Numeral> numbers() {
    return Arbitraries.randomValue(
        random -> {
          BigInteger shared = random.nextBoolean() ? ONE : magnitude(random).max(ONE);
          String sign = random.nextBoolean() ? "-" : "";
          String denominator =
              random.nextInt(3) == 0 ? "" : "/" + magnitude(random).max(ONE).multiply(shared);
          return (Numeral) Atom.token(sign + magnitude(random).multiply(shared) + denominator);
        });
  }

  private static BigInteger magnitude(Random random) {
    int bits = BITS[random.nextInt(BITS.length)];
    return random.nextInt(4) == 0
        ? ONE.shiftLeft(bits).subtract(random.nextBoolean() ? ONE : ZERO)
        : new BigInteger(bits, random);
  }

  private static Complex exact(Numeral number) {
    return new Complex(number.numerator(), ZERO, number.denominator());
  }

  private static void assertIs(Numeral actual, Complex expected) {
    assertThat(actual.numerator()).isEqualTo(expected.re());
    assertThat(actual.denominator()).isEqualTo(expected.over());
    assertThat(actual.isFraction()).isEqualTo(!expected.over().equals(ONE));
  }
}
