package org.bracmat.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.bracmat.lsp.Fixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignaturesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '„',
      textBlock =
          """
          get$‸ → get$«file»
          get$(a, ‸ → get$(source,«options»)
          get$(a,ML,HT,‸) → get$(source,«options»)
          put$(a,b‸,NEW) → put$(expression,«file»,options)
          sub$(a.str$(x)‸.c) → sub$(expression.«pattern».replacement)
          out$str$‸ → str$«expression»
          new$hash:?h&(h..insert)$(a.‸) → (table..insert)$(key.«value»)
          f=a b.!arg:(?a.?b);f$(1.‸) → f$(?a.«?b»)
          f=a.!arg:((?a,?)|(?.?a.?));f$(1.2‸) → f$(?.«?a».?)
          C=(m=.!arg+1) (n=.(its.m)$‸) → (C.m)$«arg»
          new$(UFP,(=.(g=(s.x) (s.y).!x)&g$(1,‸))) → g$(x,«y»)
          """)
  void marksThePartAtTheCursor(String marked, String expected) {
    Signatures signatures = at(marked).orElseThrow();
    Form form = signatures.forms().get(signatures.activeForm());
    Form.Part part = form.parts().get(signatures.activePart());
    assertThat(new StringBuilder(form.label()).insert(part.end(), '»').insert(part.start(), '«'))
        .hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ge‸t$a", "out$(a)‸", "out$a ‸b", "whl'(a&‸b)", "unknown$(‸)", "out$(f=.a&‸b)"})
  void keepsQuietElsewhere(String marked) {
    assertThat(at(marked)).isEmpty();
  }

  private static Optional<Signatures> at(String marked) {
    Fixture fixture = Fixture.of(marked);
    return Signatures.at(fixture.program(), fixture.cursor());
  }
}
