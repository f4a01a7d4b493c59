package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bracmat.lsp.Editor.await;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.dfa.DFA;
import org.bracmat.lsp.Editor;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.bracmat.syntax.antlr.BracmatParser;
import org.bracmat.syntax.parse.DocumentParser;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users of other language servers have met. */
class PitfallsTest {
  private static final String URI = "untitled:Untitled-1";

  private Editor editor = Editor.start();

  @AfterEach
  void leave() {
    editor.close();
  }

  @Test
  void positionsCountUtf16Units() {
    editor.open(URI, "\"😀\" !x");
    assertThat(editor.diagnostics(URI).get(0).getRange().getStart()).isEqualTo(new Position(0, 6));
    editor.change(URI, new Range(new Position(0, 5), new Position(0, 6)), "");
    assertThat(editor.diagnostics(URI)).isEmpty();
  }

  @Test
  void aByteOrderMarkOnDiskShiftsNothing(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lib.bra"), "\uFEFFa:?x");
    TextDocumentIdentifier main =
        editor.open(folder.resolve("main.bra").toUri().toString(), "!x;get$\"lib.bra\"");
    assertThat(
            await(editor.documents().definition(new DefinitionParams(main, new Position(0, 1))))
                .getLeft()
                .stream()
                .map(place -> place.getRange().getStart()))
        .containsExactly(new Position(0, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"file:///a%20b/c%2B%23.bra", "file:///a b/é[1].bra", "file://host/a.bra", URI})
  void anyUriGetsItsDiagnostics(String uri) {
    editor.open(uri, "(a");
    assertThat(editor.diagnostics(uri)).hasSize(1);
  }

  @Test
  void twoSpellingsOfAWindowsFileAreOneDocument() {
    editor.open("file:///c%3A/a.bra", "f=.1;f$");
    DefinitionParams params =
        new DefinitionParams(new TextDocumentIdentifier("file:///C:/a.bra"), new Position(0, 5));
    assertThat(
            await(editor.documents().definition(params)).getLeft().stream().map(Location::getUri))
        .containsExactly("file:///c%3A/a.bra");
  }

  @Test
  void theServerDoesNotWaitForTheEditorsAnswer() {
    restart(
        params -> {
          params.getCapabilities().setWorkspace(new WorkspaceClientCapabilities());
          params.getCapabilities().getWorkspace().setConfiguration(true);
        });
    assertHoverAnswers(editor.open(URI, "out$gone$"));
    assertThat(editor.diagnostics(URI)).hasSize(1);
    editor
        .settings()
        .complete(
            List.of(JsonParser.parseString("{diagnostics: {disabled: [undefined-function]}}")));
    assertThat(editor.diagnostics(URI)).isEmpty();
  }

  @Test
  void settingsComeAtTheStartAndLater() {
    restart(
        params ->
            params.setInitializationOptions(
                JsonParser.parseString("{'bracmat.diagnostics.disabled': [undefined-function]}")));
    editor.open(URI, "gone$");
    assertThat(editor.diagnostics(URI)).isEmpty();
    editor
        .server()
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(
                JsonParser.parseString("{bracmat: {diagnostics: {disabled: []}}}")));
    assertThat(editor.diagnostics(URI)).hasSize(1);
  }

  @Test
  void noDiagnosticsComeBackAfterClosing() {
    for (int i = 0; i < 100; i++) {
      editor.open(URI, "a");
      editor.change(URI, null, "(a");
      editor.close(URI);
    }
    editor.open("untitled:last", "a");
    editor.diagnostics("untitled:last");
    List<PublishDiagnosticsParams> all = List.copyOf(editor.published(URI));
    assertThat(all.get(all.size() - 1).getDiagnostics()).isEmpty();
  }

  @Test
  void longAndDeepInputIsAnswered() {
    for (String text :
        List.of(
            "a ".repeat(100_000),
            "(".repeat(10_000) + "a" + ")".repeat(10_000),
            "f=.".repeat(10_000))) {
      TextDocumentIdentifier document = editor.open(URI, "out$a;" + text);
      assertThat(editor.diagnostics(URI))
          .noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error);
      assertHoverAnswers(document);
    }
    editor.open(
        URI, "(".repeat(SyntaxTree.MAX_NESTING + 1) + ")".repeat(SyntaxTree.MAX_NESTING + 1));
    assertThat(editor.diagnostics(URI))
        .map(each -> each.getCode().getLeft())
        .containsExactly("nesting-too-deep");
  }

  @Test
  void theParsersSharedCachesLevelOff() {
    Random random = new Random(1);
    String signs = "ab1é !?~#-\\\"{}()()=.,|&:+*^'$_;\n";
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(40, 0, signs.length()).forEach(index -> text.append(signs.charAt(index)));
      DocumentParser.parse(Source.ofText(URI, text.toString()));
    }
    Stream<DFA> caches =
        Stream.concat(
            Stream.of(new BracmatLexer(null).getInterpreter().decisionToDFA),
            Stream.of(new BracmatParser((TokenStream) null).getInterpreter().decisionToDFA));
    assertThat(caches.mapToInt(cache -> cache.states.size()).sum()).isBetween(1, 500);
  }

  @Test
  void aRequestThatCrashesLeavesTheServerRunning() {
    TextDocumentIdentifier document = editor.open(URI, "out$a");
    SelectionRangeParams broken =
        new SelectionRangeParams(document, Collections.singletonList(null));
    assertThatThrownBy(() -> await(editor.documents().selectionRange(broken)))
        .isInstanceOf(ResponseErrorException.class);
    assertHoverAnswers(document);
  }

  @Test
  void theStatusTellsWhetherShutdownCameFirst() {
    editor.close();
    assertThat(await(editor.status())).isEqualTo(1);

    editor = Editor.start();
    await(editor.server().shutdown());
    assertThatThrownBy(() -> assertHoverAnswers(new TextDocumentIdentifier(URI)))
        .hasMessageContaining("shut down");
    editor.server().exit();
    assertThat(await(editor.status())).isZero();
  }

  @Test
  void requestsSentJustBeforeExitAreAnswered() {
    Future<Hover> hover =
        editor.documents().hover(new HoverParams(editor.open(URI, "out$a"), new Position(0, 1)));
    editor.server().exit();
    assertThat(await(hover)).isNotNull();
  }

  @Test
  void theServerLeavesWithTheEditorsProcess() throws IOException {
    Process parent = new ProcessBuilder("cat").start();
    restart(params -> params.setProcessId((int) parent.pid()));
    assertThat(editor.status()).isNotDone();
    parent.getOutputStream().close();
    assertThat(await(editor.status())).isEqualTo(1);
  }

  private void restart(Consumer<InitializeParams> setUp) {
    editor.close();
    editor = Editor.start(setUp);
  }

  private void assertHoverAnswers(TextDocumentIdentifier document) {
    assertThat(await(editor.documents().hover(new HoverParams(document, new Position(0, 1)))))
        .isNotNull();
  }
}
