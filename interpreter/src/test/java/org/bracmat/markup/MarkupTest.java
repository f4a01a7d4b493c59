package org.bracmat.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bracmat.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What no recorded case can show: limits, encodings, and the original's defects put right. */
class MarkupTest {
  private static final String READ = "get$(\"d.html\",ML HT)";
  private static final String REWRITE = "put$(toML$(nestML$(" + READ + ")))&";

  @TempDir Path folder;

  private Run on(String markup, String program) throws IOException {
    Files.writeString(folder.resolve("d.html"), markup);
    return Run.in(folder, program);
  }

  private static String listing(String expression) {
    return "(=.lst$(arg,RAW LIN))$(" + expression + ")&";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          <a b=>x<c> -> "<a b=>x" (c.)
          <a b='&lt;<'c>x<d> -> "<a b='<<'c>x" (d.)
          <a/ >x<b> -> "<a/ >x" (b.)
          <!--a--->x -> ("!--".a) x
          <!DOC>x -> ("!".DOC) x
          <!DOCTYPE a><!DOCTYPE b> -> ("!DOCTYPE"." a") ("!DOCTYPE"." b")
          <![CDATA[a]]]>x -> ("![CDATA[".a]) x
          a&amp -> "a&amp"
          <à b=à> -> à.b.à
          &#X41;&é é -> "A&é é"
          <script>&b<c</script> -> (script.) "&b<c" (.script.)
          <scripts><b> -> (scripts.) (b.)
          <script<b><c> -> (script.) (b.) (c.)
          """)
  void whatTheOriginalMisreadsIsReadSensibly(String markup, String tree) throws IOException {
    assertThat(on(markup, listing(READ)).output()).isEqualTo(tree);
  }

  @Test
  void ofSeveralStrayEndTagsTheLeftmostNamesTheElement() throws IOException {
    assertThat(on("<br/></html></a>", REWRITE).output()).isEqualTo("<html><br/></html>");
  }

  @Test
  void writingConvertsEachCharacterOfMixedText() {
    assertThat(Run.of("put$(toML$((\"?\".\"xml é\") str$(é chr$233 é)))&").output())
        .isEqualTo("<?xml é?>ééé");
  }

  @Test
  void repeatedBytesAreReadAgainOnceTheEncodingHasChanged() {
    String twice = "\"<a b='é' c='\" chr$233 \"'>\":?tag&str$(!tag !tag)";
    assertThat(Run.of(listing("get$(" + twice + ",MEM,ML)")).output())
        .isEqualTo("(a.(b.é) (c.é)) (a.(b.Ã©) (c.é))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileWithAByteOrderMarkReadsAsTheCleanOne(String charset) throws IOException {
    Files.writeString(folder.resolve("d.html"), "\uFEFF<é>😀</é>", Charset.forName(charset));
    assertThat(Run.in(folder, listing(READ)).output()).isEqualTo("(é.) 😀 (.é.)");
  }

  @Test
  void deepNestingIsRepairedAndWritten() throws IOException {
    int depth = 50_000;
    assertThat(on("<html>" + "<tfoot>".repeat(depth), REWRITE).output())
        .isEqualTo("<html>" + "<tfoot>".repeat(depth) + "</tfoot>".repeat(depth));
  }

  @Test
  void nestingPastTheLimitOfRecursionIsPairedButNotWritten() throws IOException {
    String deep = "<a>".repeat(500_001) + "x" + "</a>".repeat(500_001);
    Run run = on(deep, "nestML$(" + READ + "):(a.,?):?tree&put$paired&toML$!tree&");
    assertThat(run.output()).isEqualTo("paired");
    assertThat(run.errors()).contains("more than 500000 levels");
  }
}
