package org.bracmat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Term;
import org.bracmat.testing.Run;

/** What a formula is turned into has, at any point, the value that the formula has there. */
class RationalPointsTest {
  private static final List<String> VARIABLES = List.of("x", "y", "z");

  @Property(tries = 400, seed = "1")
  void simplifyingKeepsTheValue(@ForAll("formulas") String formula, @ForAll("points") Point point) {
    assertThat(point.value(result(formula, point, formula))).isEqualTo(point.value(read(formula)));
  }

  @Property(tries = 400, seed = "2")
  void multiplyingOutKeepsTheValue(
      @ForAll("formulas") String formula, @ForAll("points") Point point) {
    Term expanded = result("1+" + formula + "+-1", point, formula);
    assertThat(point.value(expanded)).isEqualTo(point.value(read(formula)));
  }

  @Property(tries = 400, seed = "3")
  void aDerivativeIsTheSlope(@ForAll("formulas") String formula, @ForAll("points") Point point) {
    Term derivative = result("x\\D" + formula, point, formula);
    assertThat(point.value(derivative)).isEqualTo(point.slope(read(formula)));
  }

  @Property(tries = 200, seed = "4")
  void factoringKeepsTheValue(@ForAll("formulas") String formula, @ForAll("points") Point point) {
    Term factored = result("fct$(1+" + formula + "+-1)", point, formula);
    assertThat(point.value(factored)).isEqualTo(point.value(read(formula)));
  }

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> atoms =
        Arbitraries.of("x x x y y z i -i 0 1 2 -1 -3 1/2 -2/3 4/2 9223372036854775807".split(" "));
    return Arbitraries.recursive(() -> atoms, RationalPointsTest::compound, 1, 3);
  }

  private static Arbitrary<String> compound(Arbitrary<String> operands) {
    Arbitrary<List<String>> several = operands.list().ofMinSize(2).ofMaxSize(3);
    return Arbitraries.oneOf(
        several.map(terms -> "(" + String.join("+", terms) + ")"),
        several.map(factors -> "(" + String.join("*", factors) + ")"),
        Combinators.combine(operands, Arbitraries.of(-2, -1, 0, 2, 2, 3))
            .as((base, exponent) -> "(" + base + "^" + exponent + ")"));
  }

  @Provide
  Arbitrary<Point> points() {
    return Arbitraries.randomValue(
        random ->
            new Point(
                VARIABLES.stream()
                    .map(name -> Complex.of(random.nextInt(-999, 999), random.nextInt(1, 999)))
                    .toList()));
  }

  /** The value of the expression, provided that the formula is defined at the point. */
  private static Term result(String expression, Point point, String formula) {
    try {
      var unused = point.slope(read(formula));
    } catch (ArithmeticException undefined) {
      Assume.that(false);
    }
    Run run = Run.of("put$(" + expression + ",LIN)&");
    assertThat(run.status()).isZero();
    return read(run.output());
  }

  private static Term read(String formula) {
    return ProgramReader.expression(formula);
  }

  record Point(List<Complex> coordinates) {
    Complex value(Term term) {
      if (term instanceof Numeral number) {
        return new Complex(number.numerator(), BigInteger.ZERO, number.denominator());
      }
      if (term instanceof Atom atom) {
        return atom.text().equals("i")
            ? Complex.I.power(atom.has(Prefixes.MINUS) ? -1 : 1)
            : coordinates.get(VARIABLES.indexOf(atom.text()));
      }
      Node node = (Node) term;
      return switch (node.operator()) {
        case PLUS -> value(node.left()).plus(value(node.right()));
        case TIMES -> value(node.left()).times(value(node.right()));
        default -> value(node.left()).power(exponent(node));
      };
    }

    /** In the direction of x. */
    Complex slope(Term term) {
      if (!(term instanceof Node node)) {
        return Complex.of(((Atom) term).text().equals("x") ? 1 : 0, 1);
      }
      Complex left = value(node.left());
      Complex ofLeft = slope(node.left());
      return switch (node.operator()) {
        case PLUS -> ofLeft.plus(slope(node.right()));
        case TIMES -> ofLeft.times(value(node.right())).plus(left.times(slope(node.right())));
        default -> ofLeft.times(value(node.right())).times(left.power(exponent(node) - 1));
      };
    }

    private static int exponent(Node power) {
      return ((Numeral) power.right()).numerator().intValueExact();
    }
  }
}
