package org.bracmat.lsp.assist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.bracmat.lsp.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  @Test
  void aSelectionBecomesATreeInPlainWords() {
    assertThat(lines("f=n.« !arg:? ~/#?n ?&out$!n|@(!n:a) »"))
        .isEqualTo(
            """
            !arg:? ~/#?n ?&out$!n|@(!n:a)  — tries each in turn, until one succeeds
                !arg:? ~/#?n ?&out$!n  — try: evaluates each in turn, until one fails
                    !arg:? ~/#?n ?  — first: matches a subject against a pattern
                        !arg  — subject: gives the value of arg
                        ? ~/#?n ?  — pattern: accepts these pieces, one after the other
                            ?  — accepts anything, even nothing
                            ~/#?n  — accepts an integer, and assigns it to n
                            ?  — accepts anything, even nothing
                    out$!n  — then: calls a function
                        out  — function: prints its argument and a line feed
                        !n  — argument: gives the value of n
                @(!n:a)  — or else: matches the text inside an atom against a pattern
                    !n  — subject: gives the value of n
                    a  — pattern: accepts only a\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          a&«b&c»&d → b&c
          a&«b&»c&d → b&c
          x:«%?a» b → %?a
          x:%?‸a b → %?a b
          a;« x:y ;» → x:y
          a«b+c»d:x → ab+cd
          """)
  void takesTheSmallestExpressionAroundTheSelection(String marked, String text) {
    assertThat(of(marked).orElseThrow().text()).isEqualTo(text);
  }

  @Test
  void severalStatements() {
    assertThat(of("«a;b;»c").orElseThrow().children())
        .extracting(Explanation::text)
        .containsExactly("a", "b");
  }

  @Test
  void nothingToExplain() {
    assertThat(of("a;\n‸")).isEmpty();
  }

  @Test
  void aHugeSelectionIsCutOff() {
    List<String> lines = of("«" + "a ".repeat(50_000) + "»").orElseThrow().lines().toList();
    assertThat(lines).hasSizeLessThan(2100).last().asString().contains("select this part");
  }

  private static String lines(String marked) {
    return of(marked).orElseThrow().lines().collect(joining("\n"));
  }

  private static Optional<Explanation> of(String marked) {
    Fixture fixture = Fixture.of(marked);
    return fixture.cursor() >= 0
        ? Explanation.of(fixture.program(), fixture.cursor(), fixture.cursor())
        : Explanation.of(fixture.program(), marked.indexOf('«'), marked.indexOf('»') - 1);
  }
}
