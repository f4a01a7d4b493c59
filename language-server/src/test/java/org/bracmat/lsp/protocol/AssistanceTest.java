package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.bracmat.lsp.Editor;
import org.bracmat.lsp.Fixture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.junit.jupiter.api.Test;

class AssistanceTest {
  private static final String URI = "untitled:Untitled-1";

  @Test
  void hoverIsMarkdownForThoseWhoAskAndCountsInUtf16() {
    try (Editor editor = Editor.start(AssistanceTest::withAllCapabilities)) {
      Hover hover = hover(editor, "\"😀\" ch‸r$65");
      assertThat(hover.getContents().getRight().getKind()).isEqualTo(MarkupKind.MARKDOWN);
      assertThat(hover.getContents().getRight().getValue()).startsWith("`chr` (built-in function)");
      assertThat(hover.getRange()).isEqualTo(range(5, 8));
    }
  }

  @Test
  void aPlainEditorGetsPlainTextAndNoSnippets() {
    try (Editor editor = Editor.start()) {
      MarkupContent content = hover(editor, "ch‸r$65").getContents().getRight();
      assertThat(content.getKind()).isEqualTo(MarkupKind.PLAINTEXT);
      assertThat(content.getValue())
          .startsWith("chr (built-in function)")
          .doesNotContain("`", "**");
      assertThat(completion(editor, "wh‸"))
          .extracting(CompletionItem::getLabel)
          .containsExactly("whl");
      assertThat(activeParameter(editor, "mod$(1,‸").getLabel().getLeft()).isEqualTo("divisor");
      assertThat(hover(editor, "‸plain")).isNull();
    }
  }

  @Test
  void completionReplacesTheNameAndKeepsItsPrefixes() {
    try (Editor editor = Editor.start(AssistanceTest::withAllCapabilities)) {
      CompletionItem local = completion(editor, "f=count.x:%?co‸").get(0);
      assertThat(Editor.applied("f=count.x:%?co", List.of(local.getTextEdit().getLeft())))
          .isEqualTo("f=count.x:%?count");
      assertThat(local.getDetail()).isEqualTo("local of f");
      assertThat(completion(editor, "whi‸").get(0).getInsertTextFormat())
          .isEqualTo(InsertTextFormat.Snippet);
      assertThat(activeParameter(editor, "sim$(a,‸").getLabel().getRight())
          .isEqualTo(Tuple.two(10, 14));
    }
  }

  @Test
  void explainAnswersWithATree() {
    try (Editor editor = Editor.start()) {
      editor.open(URI, "a&x:#?n");
      JsonObject root =
          new Gson().toJsonTree(execute(editor, List.of(URI, range(2, 7)))).getAsJsonObject();
      assertThat(root.keySet()).containsExactlyInAnyOrder("label", "text", "range", "children");
      JsonObject pattern = root.getAsJsonArray("children").get(1).getAsJsonObject();
      assertThat(pattern.get("label").getAsString())
          .isEqualTo("pattern: accepts a number, and assigns it to n");
      assertThat(new Gson().fromJson(pattern.get("range"), Range.class)).isEqualTo(range(4, 7));
      assertThat(editor.messages()).isEmpty();
    }
  }

  @Test
  void itsCodeActionShowsTheTreeAsAMessage() {
    try (Editor editor = Editor.start()) {
      TextDocumentIdentifier document = editor.open(URI, "x:#?n");
      assertThat(actions(editor, document, range(1, 1))).isEmpty();
      Command command = actions(editor, document, range(0, 5)).get(0).getLeft();
      assertThat(editor.offered().getExecuteCommandProvider().getCommands())
          .contains(command.getCommand());
      execute(editor, command.getArguments());
      assertThat(editor.messages())
          .singleElement()
          .asString()
          .contains("\n    #?n  — pattern: accepts a number");
    }
  }

  @Test
  void badArgumentsAreRefusedInWords() {
    try (Editor editor = Editor.start()) {
      for (List<Object> bad :
          List.<List<Object>>of(List.of(), List.of(URI, 3), List.of(URI, Map.of("start", "x")))) {
        assertThatThrownBy(() -> execute(editor, bad))
            .hasMessageContaining("a document's URI and a range");
      }
    }
  }

  private static List<Either<Command, CodeAction>> actions(
      Editor editor, TextDocumentIdentifier document, Range range) {
    return Editor.await(
        editor
            .documents()
            .codeAction(new CodeActionParams(document, range, new CodeActionContext(List.of()))));
  }

  private static Object execute(Editor editor, List<Object> arguments) {
    ExecuteCommandParams params = new ExecuteCommandParams("bracmat.explainExpression", arguments);
    return Editor.await(editor.server().getWorkspaceService().executeCommand(params));
  }

  private static Hover hover(Editor editor, String marked) {
    Fixture fixture = Fixture.of(marked);
    HoverParams params = new HoverParams(editor.open(URI, fixture.text()), fixture.position());
    return Editor.await(editor.documents().hover(params));
  }

  private static List<CompletionItem> completion(Editor editor, String marked) {
    Fixture fixture = Fixture.of(marked);
    CompletionParams params =
        new CompletionParams(editor.open(URI, fixture.text()), fixture.position());
    return Editor.await(editor.documents().completion(params)).getRight().getItems();
  }

  private static ParameterInformation activeParameter(Editor editor, String marked) {
    Fixture fixture = Fixture.of(marked);
    SignatureHelpParams params =
        new SignatureHelpParams(editor.open(URI, fixture.text()), fixture.position());
    SignatureHelp help = Editor.await(editor.documents().signatureHelp(params));
    return help.getSignatures()
        .get(help.getActiveSignature())
        .getParameters()
        .get(help.getActiveParameter());
  }

  private static Range range(int start, int end) {
    return new Range(new Position(0, start), new Position(0, end));
  }

  private static void withAllCapabilities(InitializeParams params) {
    SignatureInformationCapabilities signatures = new SignatureInformationCapabilities();
    signatures.setParameterInformation(new ParameterInformationCapabilities(true));
    TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
    documents.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    documents.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    documents.setSignatureHelp(new SignatureHelpCapabilities(signatures, false));
    params.getCapabilities().setTextDocument(documents);
  }
}
