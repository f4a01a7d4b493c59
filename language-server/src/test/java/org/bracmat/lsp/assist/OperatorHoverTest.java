package org.bracmat.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorHoverTest {
  @Test
  void showsMeaningOperandsGroupingAndRank() {
    assertThat(Hovers.at("!a+1‸:?a&out$!a"))
        .startsWith(
            """
            `:` **match** (operator)

            Evaluates the subject on the left and matches it against the pattern on the right.

            - **Left:** `!a+1`
            - **Right:** `?a`
            - **Groups as:** `((!a+1):?a)&(out$!a)`
            """)
        .contains("- **Rank:** 6 of 15, tighter than `&` and looser than the blank.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '„',
      textBlock =
          """
          a:?x‸&b → `&` **and then** (operator)
          a:(?x‸&b) → `&` **provided that** (operator in a pattern)
          a:(?x&b‸&c) → `&` **and then** (operator)
          a:b‸:c → `:` **both** (operator in a pattern)
          a:?x‸ ?y → `blank` **sequence** (operator in a pattern)
          f=a‸.!a → `.` here makes a function of a list of locals and a body.
          f=a‸ b.!a → The blank here lists the local variables.
          (its‸.a)$ → `.` here leads from an object to a member.
          (‸=a) → `=` here makes an object, which holds its contents unevaluated.
          ‸'(a+$b) → `'` here is a macro: it makes an object, with each `$name` filled in.
          /(‸'(x.$x))$1 → `'` here makes a lambda, together with the `/` before it.
          '(a+‸$b) → `$` here is replaced by what the variable stores, when the macro runs.
          x:(=‸$(?a&?b)) → `$` here matches the top operator and the prefixes literally.
          2‸$a → `$` here selects a slot of an array, counting from 0.
          whl‸'a → `'` here repeats the body until it fails.
          @(a:(?n‸.txt)) → `.` here never matches inside an atom; put the sign in quotes to match it.
          """)
  void theMeaningDependsOnThePlace(String marked, String heading) {
    assertThat(Hovers.firstLineAt(marked)).isEqualTo(heading);
  }

  @Test
  void theRightOperandIsAllTheRest() {
    assertThat(Hovers.at("a^b‸^c^d"))
        .contains("**Left:** `b`", "**Right:** `c^d`", "`a^(b^(c^d))`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          x‸+x+2^10*y → `x+x+2^10*y` gives `2*x+1024*y`
          1+(a‸+b)^2 → `1+(a+b)^2` gives `1+a^2+b^2+2*a*b`
          2‸*3+!x → `2*3` gives `6`
          æ‸*æ → `æ*æ` gives `æ^2`
          10‸\\L1000 → `10\\L1000` gives `3`
          0‸^-1 → `0^-1` fails
          """)
  void constantAlgebraIsWorkedOut(String marked, String value) {
    assertThat(Hovers.at(marked)).contains("- **Value:** " + value + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9‸^9^9",
        "(2^(99999*x))‸^(99999*x^-1)",
        "e‸^(999999999*e\\L2)",
        "1000001/1000000‸\\L2",
        "1‸+(a+b+c+d)^60"
      })
  void whatWouldTakeLongIsLeft(String marked) {
    assertThat(Hovers.at(marked)).contains("is too large to work out here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!x‸+1", "out$a‸+1", "x:1‸+2", "new$(UFP,(=.1‸+2))"})
  void nothingElseIsEvaluated(String marked) {
    assertThat(Hovers.at(marked)).isNotEmpty().doesNotContain("Value:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a {c‸} b", "(a\n ‸ b)", "‸(a)", "‸", "plain‸ly"})
  void someThingsNeedNoHover(String marked) {
    assertThat(Hovers.at(marked)).isEmpty();
  }
}
