package org.bracmat.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixHoverTest {
  /**
   * Each reading is held against the interpreter, with a subject that it takes and one it does not.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '„',
      textBlock =
          """
          ~/#?n    ; 3   ; 1/2   ; accepts an integer, and assigns it to `n`
          (#/)     ; 1/2 ; 3     ; accepts a fraction
          ~/       ; a   ; 1/2   ; accepts anything but a fraction
          ~#       ; a b ; 3     ; accepts anything but a number
          %@?a     ; a   ; a b   ; accepts one atom, and assigns it to `a`
          ~#%@     ; a   ; 3     ; accepts one atom other than a number
          ~@?a     ; a b ; a     ; accepts anything but an atom, and assigns it to `a`
          ~?a      ; a   ; ()    ; accepts anything but the empty atom, and assigns it to `a`
          <5       ; 4   ; 5     ; accepts an atom that is less than `5`
          ~<!five  ; 5   ; 4     ; accepts an atom that is at least the value of `five`
          ~>5      ; 5   ; 6     ; accepts an atom that is at most `5`
          (#>0)    ; 1   ; a     ; accepts a number, if it is greater than `0`
          ~/#>0    ; 1   ; 0     ; accepts an integer, if it is greater than `0`
          ~<>abc   ; ABC ; abd   ; accepts an atom that is `abc`, ignoring case
          <>abc    ; abd ; ABC   ; accepts an atom that is not `abc`, ignoring case
          ~a       ; b c ; a     ; accepts anything but `a`
          -a       ; a   ; b     ; accepts only `-a`, with or without the minus
          ~!five   ; 4   ; 5     ; accepts what does not match the value of `five`
          ~(a|b)   ; c   ; b     ; accepts what does not match the pattern inside
          [%(!sjt:a) ; a ; b     ; evaluates this code with the piece in `sjt`, and accepts if it succeeds
          """)
  void inATree(String written, String taken, String refused, String reading) {
    // A row that starts with # would be a comment, so those are in parentheses.
    String pattern = written.replaceAll("^\\((.*)\\)$", "$1");
    assertThat(Hovers.firstLineAt("x:‸" + pattern)).isEqualTo("`" + pattern + "` " + reading + ".");
    assertThat(outcomes("(%s):%s", pattern, taken, refused)).isEqualTo("yes no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          %@?c  ; a  ; ab  ; accepts one byte, and assigns it to `c`
          %#@   ; 7  ; 77  ; accepts one digit
          %     ; ab ; ()  ; accepts one or more bytes
          ~@    ; ab ; a   ; accepts two or more bytes
          ~/#?n ; 12 ; 1/2 ; accepts a number without a slash, and assigns it to `n`
          """)
  void inAString(String pattern, String taken, String refused, String reading) {
    assertThat(Hovers.firstLineAt("@(x:‸" + pattern + ")")).endsWith("` " + reading + ".");
    assertThat(outcomes("@(%s:%s)", pattern, taken, refused)).isEqualTo("yes no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '„',
      textBlock =
          """
          x:? ‸[?n → takes nothing, and assigns the position to `n`.
          x:? ‸[-1 → takes nothing, and matches only at the end.
          x:? ‸[>!n ? → the position is greater than the value of `n`, counting from 0.
          x:‸?!name → assigns it to the variable named by `name`.
          x:‸?(its.a) → assigns it to the member `its.a`.
          x:‸`?a b → a `|` after it tries no alternative.
          ‸!!p → gives the value of the variable named by `p`.
          ‸~(a:b) → succeeds if what is inside fails, and the reverse.
          a&‸~ → always fails.
          ‸-!x → the minus does nothing, so write `-1*` to negate.
          ‸@(a:b) → matches the text inside an atom against a pattern.
          out$‸@"c:\\dir" → is an atom in which a backslash is an ordinary character.
          out$‸%?x → is data here; used as a pattern, it accepts anything non-empty, and assigns it to `x`.
          """)
  void theMeaningDependsOnThePlace(String marked, String reading) {
    assertThat(Hovers.firstLineAt(marked)).endsWith(reading);
  }

  @Test
  void eachSignOfARunIsNamed() {
    assertThat(Hovers.at("x:~/‸#?n"))
        .containsSubsequence(
            "- `~` **not:**", "- `/` **fraction:**", "- `#` **number:**", "- `?` **assign:**");
  }

  @Test
  void theNameAfterARunGetsTheReadingToo() {
    assertThat(Hovers.at("f=n.!arg:#?‸n"))
        .isEqualTo(
            """
            `#?n` accepts a number, and assigns it to `n`.

            `n` is a local variable of `f` (declared on line 1).\
            """);
  }

  @Test
  void theSignOfANumberNeedsNoWords() {
    assertThat(Hovers.at("!n+‸-1")).isEmpty();
  }

  private static String outcomes(String match, String pattern, String taken, String refused) {
    String test = "(" + match + "&yes|no)";
    String both = test.formatted(taken, pattern) + " " + test.formatted(refused, pattern);
    return Run.of("5:?five&put$(" + both + ")").output();
  }
}
