package org.bracmat.lsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.lsp.format.Formats.format;
import static org.bracmat.lsp.format.Formats.parse;

import java.util.List;
import org.bracmat.lsp.format.FormatOptions.LineWidth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  private static final String LONG =
      "f=a b.!arg:(?a.?b)&~(!a:!b&out$(the same thing twice)&out$again&out$more)&g$(!a !b)|;\n";
  private static final String LONG_LISTED =
      """
      f=
        a b
      .     !arg:(?a.?b)
          & ~( !a:!b
             & out$(the same thing twice)
             & out$again
             & out$more
             )
          & g$(!a !b)
        | ;
      """;

  /** It fits on a line only in the wide layout. */
  private static final String BORDERLINE = "x=\n" + "abcdefghijkl ".repeat(5) + "z;\n";

  @Test
  void aDefinitionIsLaidOutAsLstWritesIt() {
    assertThat(format(LONG)).isEqualTo(LONG_LISTED);
  }

  @Test
  void otherStatementsGetTheSameLayoutWithoutAName() {
    assertThat(format("out$one&out$two&out$three&out$four; out $ \"five\""))
        .isEqualTo("  out$one\n& out$two\n& out$three\n& out$four;\nout$five");
  }

  @Test
  void aShortDefinitionStaysOnOneLineOnlyIfItWasWrittenSo() {
    assertThat(format("a = (1 + 2);\nb =\n  1 + 2;\n")).isEqualTo("a=1+2;\nb=\n1+2;\n");
  }

  @Test
  void aDefinitionInParenthesesIsLaidOutAsOnTheScreen() {
    assertThat(format("( a=\n  b );")).isEqualTo("(a=\nb\n);");
  }

  @Test
  void keepsTheScriptLineAndOneEmptyLineBetweenStatements() {
    assertThat(format("#!/usr/bin/env bracmat  \n\n\n a; b;\n\n\n\n c;\n"))
        .isEqualTo("#!/usr/bin/env bracmat  \n\na;\nb;\n\nc;\n");
  }

  @Test
  void commentsStayBesideTheirCode() {
    String text =
        """
          {What f does.}
        f=x. {the argument}
        !arg:?x & {after the match}
        {before the test}
        (!x:0 & zero | {otherwise}
        g$(!x {inline} 1)
        {the last word}
        );  {after f}
        """;
    assertThat(format(text))
        .isEqualTo(
            """
            {What f does.}
            f=
              x {the argument}
            .   !arg:?x {after the match}
              {before the test}
              & ( !x:0&zero {otherwise}
                | g$(!x {inline} 1)
                  {the last word}
                );  {after f}
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{only a comment}",
        "a {x {y} z} b {end}",
        "in{side}word !{x}a;\n",
        "  a\n| {why}\n  b\n| {nothing};\n",
        "a&b\n{& c}\n;\n",
        "f=\n{about f}\n.body;\n",
        "a {a very long comment that goes on and on and on and on and on and on and on}\n"
      })
  void commentsThatAreWellPlacedDoNotMove(String text) {
    assertThat(format(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@\"c:\\dir\\\"",
        "@(\"a\\\\b\")",
        "\"\001\"",
        "~(#a)",
        "!(a)",
        "#(~12)",
        "~(@(a:b))",
        "~-(a b)",
        "\"\ud83d\""
      })
  void whatWouldNotReadBackKeepsItsSpelling(String text) {
    assertThat(format(text)).isEqualTo(text);
  }

  @Test
  void otherAtomsAreSpelledAsInAListing() {
    assertThat(format("\"a\" !?b ?(%c) \\; \"\" \"é\t\"")).isEqualTo("a ?!b %?c \";\" () é\\t");
  }

  @Test
  void lengthIsCountedInBytes() {
    assertThat(format("e".repeat(36) + "." + "e".repeat(36))).doesNotContain("\n");
    assertThat(format("é".repeat(36) + "." + "e".repeat(36))).contains("\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void keepsTheLineEnds(String lineEnd) {
    assertThat(format(LONG.replace("\n", lineEnd))).isEqualTo(LONG_LISTED.replace("\n", lineEnd));
  }

  @Test
  void aStringIsNeverGivenLineEndsThatAnEditorWouldChange() {
    String text = "\"a long text\\nin two\" \"and one\r\nas written\";\r\n";
    assertThat(format(text)).isEqualTo(text);
    String blankAtLineEnd = "\"a long text \\nin two\"";
    assertThat(format(blankAtLineEnd)).isEqualTo("\"a long text \nin two\"");
    assertThat(format(blankAtLineEnd, new FormatOptions(LineWidth.AUTO, true)))
        .isEqualTo(blankAtLineEnd);
  }

  @Test
  void blanksAtLineEndsStayUnlessTheyAreToBeTrimmed() {
    String text = "f=.one&two&three&fourteen";
    assertThat(format(text)).startsWith("f=\n  \n.");
    assertThat(format(text, new FormatOptions(LineWidth.AUTO, true))).startsWith("f=\n\n.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a  \"b", "a)  b", "f(x)  +  y;", "x  =  (a  b;", "a  }  b;"})
  void aStatementWithASyntaxErrorIsLeftUntouched(String broken) {
    assertThat(format("p  =  1;\n" + broken)).isEqualTo("p=1;\n" + broken);
  }

  @Test
  void statementsAfterABrokenOneAreFormatted() {
    assertThat(format("x  =  (a  b;\nq  =  2;\n")).isEqualTo("x  =  (a  b;\nq=2;\n");
  }

  @Test
  void codeNeverTurnsIntoAScriptLine() {
    Formatting formatting = Formatter.format(parse(" #!x : 1;"), FormatOptions.DEFAULT);
    assertThat(formatting.edits()).isEmpty();
    assertThat(formatting.refusals()).hasSize(1);
  }

  @Test
  void longListsAreFormattedAndVeryDeepCodeIsRefused() {
    assertThat(format("a  ".repeat(20_000)).lines()).hasSize(20_000);
    String deep = "a  .(".repeat(1500) + ")".repeat(1500) + ";\nb  c";
    Formatting formatting = Formatter.format(parse(deep), FormatOptions.DEFAULT);
    assertThat(formatting.applyTo(deep)).isEqualTo(deep.replace("b  c", "b c"));
    assertThat(formatting.refusals().get(0).reason()).contains("1000 levels");
  }

  @Test
  void editsTouchOnlyWhatChanges() {
    assertThat(Formatter.format(parse("a  b\r\n:\"c\";\r\n"), FormatOptions.DEFAULT).edits())
        .containsExactly(new Edit(2, 3, ""), new Edit(4, 6, ""), new Edit(7, 10, "c"));
  }

  @Test
  void aRangeChangesOnlyItsOwnLines() {
    String text = LONG_LISTED.replace("out$", "out $ ") + "a  b;";
    assertThat(formatRange(text, "again")).isEqualTo(text.replace("out $ again", "out$again"));
  }

  @Test
  void aRangeTakesInThePartnerOfAParenthesisThatGoes() {
    assertThat(formatRange("p  :  q,\n(a  +\nb),\nr  :  s", "a"))
        .isEqualTo("p  :  q,a+b,\nr  :  s");
  }

  @Test
  void theWidthIsThatOfTheFilesOwnListing() {
    assertThat(format(BORDERLINE)).isNotEqualTo(BORDERLINE);
    assertThat(format(BORDERLINE, new FormatOptions(LineWidth.WIDE, false))).isEqualTo(BORDERLINE);
    for (String wide : List.of("lst'(x,\"own.bra\",APP,WYD)", "lst$(x,!file,NEW WYD)")) {
      assertThat(format(BORDERLINE + wide)).startsWith(BORDERLINE);
      assertThat(format(BORDERLINE + wide, new FormatOptions(LineWidth.NARROW, false)))
          .doesNotStartWith(BORDERLINE);
    }
    for (String narrow :
        List.of(
            "put$(x,\"own.bra\",WYD)",
            "lst$(data,other,WYD)",
            "lst$(x,other,WYD);lst$(x,\"own.bra\",NEW)",
            "lst$(y,\"own.bra\",WYD);lst$(x,\"own.bra\",APP)")) {
      assertThat(format(BORDERLINE + narrow)).as(narrow).doesNotStartWith(BORDERLINE);
    }
  }

  private static String formatRange(String text, String selection) {
    int start = text.indexOf(selection);
    return Formatter.formatRange(
            parse(text), FormatOptions.DEFAULT, start, start + selection.length())
        .applyTo(text);
  }
}
