package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.lsp.Editor.applied;
import static org.bracmat.lsp.Editor.await;

import java.util.List;
import java.util.Map;
import org.bracmat.lsp.Editor;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest {
  private static final String URI = "untitled:Untitled-1";

  private final Editor editor = Editor.start();
  private final FormattingOptions options = new FormattingOptions(8, false);

  @AfterEach
  void closeEditor() {
    editor.close();
  }

  @Test
  void allThreeKindsAreOffered() {
    assertThat(editor.offered().getDocumentFormattingProvider().getLeft()).isTrue();
    assertThat(editor.offered().getDocumentRangeFormattingProvider().getLeft()).isTrue();
    assertThat(editor.offered().getDocumentOnTypeFormattingProvider().getFirstTriggerCharacter())
        .isEqualTo("\n");
  }

  @Test
  void editsAreSmallAndCountInUtf16() {
    assertThat(edits("😀 : !x"))
        .containsExactly(new TextEdit(range(0, 2, 0, 3), ""), new TextEdit(range(0, 4, 0, 5), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void lineEndsAreKeptWithAndWithoutAFinalOne(String end) {
    String text = "a &" + end + "b & c & d &e;" + end + end + "f";
    String expected = String.join(end, "  a", "& b", "& c", "& d", "& e;", "", "f");
    assertThat(formatted(text)).isEqualTo(expected);
    assertThat(formatted(text + end)).isEqualTo(expected + end);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a  \"b", "a)  b", "a {x {y} z} b {end}", "{only a comment}\n"})
  void brokenCodeAndCommentsAreNotLost(String text) {
    assertThat(edits(text)).isEmpty();
  }

  @Test
  void aSecondPassChangesNothing() {
    String comment = "{" + "a long comment ".repeat(20) + "}";
    String once = formatted("f=.a & " + comment + "\n b|c; " + comment);
    assertThat(once).isEqualTo("f=\n  \n.     a " + comment + "\n    & b\n  | c; " + comment);
    assertThat(edits(once)).isEmpty();
  }

  @Test
  void longAndDeepInputIsAnswered() {
    assertThat(edits("  a\n".repeat(100_000) + "b")).hasSize(1);
    assertThat(formatted("(".repeat(10_000) + "a" + ")".repeat(10_000))).isEqualTo("a");
    assertThat(edits("(".repeat(10_000) + "a" + " . b)".repeat(10_000))).isEmpty();
  }

  @Test
  void blanksAtLineEndsGoIfTheEditorAsks() {
    String listed = "f=\n  \n.   a\n  & b\n  & c\n  & d\n  & e;";
    assertThat(edits(listed)).isEmpty();
    options.setTrimTrailingWhitespace(true);
    assertThat(formatted(listed)).isEqualTo(listed.replace("  \n", "\n"));
  }

  @Test
  void theWidthIsASetting() {
    String text = "abcdefghijkl ".repeat(5) + "z";
    assertThat(edits(text)).isNotEmpty();
    Object settings = Map.of("bracmat", Map.of("format", Map.of("width", "wide")));
    editor
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(settings));
    assertThat(edits(text)).isEmpty();
  }

  @Test
  void aRangeIsFormattedAlone() {
    String text = "a  :  b;\nc  :  d;\ne  :  f;\n";
    var params =
        new DocumentRangeFormattingParams(editor.open(URI, text), options, range(1, 0, 2, 0));
    assertThat(applied(text, await(editor.documents().rangeFormatting(params))))
        .isEqualTo("a  :  b;\nc:d;\ne  :  f;\n");
  }

  @Test
  void enterIndentsTheNewLine() {
    assertThat(afterTyping("x & ( a\n", "\n", 0)).isEqualTo("x & ( a\n    ");
  }

  @Test
  void anOperatorIndentsOnlyTheLineThatItStarts() {
    assertThat(afterTyping("x & ( a\n)", ")", 1)).isEqualTo("x & ( a\n    )");
    assertThat(afterTyping("x & ( a\nb)", ")", 2)).isEqualTo("x & ( a\nb)");
  }

  private String afterTyping(String text, String typed, int column) {
    var params =
        new DocumentOnTypeFormattingParams(
            editor.open(URI, text), options, new Position(1, column), typed);
    return applied(text, await(editor.documents().onTypeFormatting(params)));
  }

  private String formatted(String text) {
    return applied(text, edits(text));
  }

  private List<TextEdit> edits(String text) {
    var params = new DocumentFormattingParams(editor.open(URI, text), options);
    return List.copyOf(await(editor.documents().formatting(params)));
  }

  private static Range range(int fromLine, int fromColumn, int toLine, int toColumn) {
    return new Range(new Position(fromLine, fromColumn), new Position(toLine, toColumn));
  }
}
