package org.bracmat.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The defects that algebra.md lists. The original cannot supply these answers. */
class DefectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      textBlock =
          """
          i^5 gives i
          i^9/2 gives i^1/2
          1+(1+i)^5 gives -3+4*-i
          -1*i^1/2*a gives -i^3/2*a
          (z+i)+i*a gives z+i+i*a
          x\\D(x\\L2) gives -1*x^-1*e\\L2*e\\Lx^-2
          "0.5"+1 gives 1+0.5
          "0.0"*x gives 0.0*x
          mod$7|fails gives fails
          1+(1+(x+y)^-1)^2 gives 2+(x+y)^-2+2*(x+y)^-1
          1+(1+(x+y)^1/2)^2 gives 2+x+y+2*(x+y)^1/2
          1+(1+f$x)^2 gives 2+2*f$x+f$x^2
          2/2\\L3 gives 2/2\\L3
          sub$((a.(=a)).a.b) gives b.(=a)
          1+!u*(a+b) gives 1+a*!u+b*!u
          a\\L(-a*b) gives a\\L(b*-a)
          `(a^(b+c)) gives `(a^(b+c))
          <1\\L3 gives <1\\L3
          fct$!u gives !u
          fct$(a+-a) gives a+-a
          fct$(2^3/2*a+2^5/2*b) gives 2^3/2*a+2^5/2*b
          tay$(x,x,-1)|fails gives fails
          tay$(x,x,1/2)|fails gives fails
          """)
  void theSensibleThingIsDone(String expression, String value) {
    assertThat(Run.of("put$((" + expression + "),LIN)").output()).isEqualTo(value);
  }

  @Test
  void subWithTooFewPartsSaysHowToCallIt() {
    assertThat(Run.of("sub$(a.b)|out$fails").output())
        .isEqualTo("usage: sub$(tree.pattern.replacement)\nfails\n");
  }
}
