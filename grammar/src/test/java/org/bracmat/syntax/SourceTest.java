package org.bracmat.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SourceTest {
  @Test
  void linesEndInAnyOfThreeWays() {
    Source source = Source.ofText("s", "a\r\nb\rc\nd");
    assertThat(source.lineCount()).isEqualTo(4);
    assertThat(source.lineEnd(1)).isEqualTo(1);
    assertThat(source.span(5, 6)).hasToString("s:3:1");
  }

  @Test
  void aColumnCountsCharactersInTextAndInBytes() {
    String text = "\né😀 x";
    for (Source source : new Source[] {Source.ofText("s", text), Source.ofBytes("s", utf8(text))}) {
      int x = source.text().indexOf('x');
      assertThat(source.column(x)).isEqualTo(4);
      assertThat(source.offset(2, 4)).isEqualTo(x);
      assertThat(source.offset(2, 99)).isEqualTo(x + 1);
    }
  }

  @Test
  void theCaretStandsUnderItsCharacter() {
    Source source = Source.ofBytes("s", utf8("\t汉é\033(a\r\nb"));
    int open = source.text().indexOf('(');
    assertThat(Excerpt.of(source.span(open, open + 1))).isEqualTo("\t汉é (a\n\t    ^\n");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    Source source = Source.ofText("s", "a".repeat(999) + "(" + "b".repeat(999));
    assertThat(Excerpt.of(source.span(999, 1000)))
        .isEqualTo(
            "..." + "a".repeat(80) + "(" + "b".repeat(79) + "...\n" + " ".repeat(83) + "^\n");
  }

  @ParameterizedTest
  @EnumSource
  void aFileIsWrittenBackAsItWasRead(Encoding encoding) {
    byte[] file = encoding.encode("é;");
    assertThat(Encoding.of(file)).isEqualTo(encoding);
    assertThat(encoding.text(file)).isEqualTo("é;");
    assertThat(Encoding.programBytes(file))
        .isEqualTo(encoding == Encoding.OTHER ? "é;" : utf8("é;"));
  }

  @Test
  void byteOrderMarksAreRecognized() {
    assertThat(Encoding.programBytes(new byte[] {-17, -69, -65, 'a'})).isEqualTo("a");
    assertThat(Encoding.programBytes(new byte[] {-1, -2, 'a', 0})).isEqualTo("a");
    assertThat(Encoding.programBytes(new byte[] {-2, -1, 0, 'a'})).isEqualTo("a");
  }

  private static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
