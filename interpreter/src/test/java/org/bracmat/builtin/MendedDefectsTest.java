package org.bracmat.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the original has a defect, so that no conformance case can record the right answer. */
class MendedDefectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '´',
      textBlock =
          """
          alc$8:?p&pok$(!p+7,1)&pee$(!p+4,4) => 16777216
          alc$8:?p&alc$8&pee$(!p+8) => failed
          alc$8:?p&pok$(!p+-1,0) => failed
          alc$6:?p&pee$(!p+4,4) => failed
          alc$8:?p&fre$!p&pee$!p => failed
          alc$8:?p&fre$!p&fre$!p => failed
          alc$8:?p&fre$(!p+1) => failed
          alc$1000000000000 => failed
          fnc$(alc$8.1) => failed
          fre$(alc$1&alc$1)&bez$ => 1.2
          mop$(.2 -1 3.(=a b).(=*)) => -6
          ugc$(chu$888) => Cn
          asc$(upp$(chr$255)) asc$(upp$(chr$181)) => 255 181
          low$(%İ) => i
          sim$(str$(é chr$255),) => 0/3
          rev$0/5:# => failed
          new$hash:?h&(h..insert)$(a b) => failed
          new$hash:?h&(h..insert)$(a.1)&(h..Die)$&(h..find)$a => failed
          """)
  void givesTheSensibleAnswer(String expression, String answer) {
    assertThat(Run.of("put$(" + expression + "|failed)&").output()).isEqualTo(answer);
  }
}
