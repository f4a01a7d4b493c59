package org.bracmat.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndentationTest {
  /** Each text shows the right indentation of the line with the cursor. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "f=\n  ‸",
        "f=\n  a b\n‸",
        "f=\n  a b\n.   first\n  ‸& second",
        "f=\n  a b\n.   first\n  & second\n  ‸",
        "f=\n  a b\n.   first\n  & ~( inner\n     ‸",
        "f=\n  a b\n.   first\n  & ~( inner\n     ‸)",
        "f=\n  a b\n.   first\n  & ( inner\n    | other\n    )\n  ‸;",
        "( a &\n  ‸b)",
        "(   a\n  & b\n‸| c)",
        "(   a\n  & b\n‸)",
        "x & ( \"(\" {(}\n    ‸",
        "a & (b\r\n    ‸\r\n",
        "(a & b);\n‸",
        "a;\n‸b;"
      })
  void aLineIsIndentedAsLstWould(String expected) {
    assertThat(indented(expected.replaceAll(" *‸", "‸"))).isEqualTo(expected);
    assertThat(indented(expected.replace("‸", "\t ‸"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a & \"text\n     ‸more\")", "(a {comment\n       ‸more})"})
  void stringsAndCommentsAreLeftAlone(String text) {
    assertThat(indented(text)).isEqualTo(text);
  }

  private static String indented(String marked) {
    String text = marked.replace("‸", "");
    return Indentation.ofLineAt(Formats.parse(text), marked.indexOf('‸'))
        .map(edit -> Edit.apply(List.of(edit), marked, 0, marked.length()))
        .orElse(marked);
  }
}
