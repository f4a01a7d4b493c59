package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bracmat.lsp.Editor.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bracmat.lsp.Editor;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each feature once, over a connection, in a workspace of two files. */
class NavigationTest {
  private static final String LIBRARY = "Stack=\n  (push=.twice$!arg+!step);\n";
  private static final String MAIN =
      "get$\"lib.bra\";\ntwice=.2*!arg;\n1:?step&new$Stack:?s&(s..push)$1;\n";

  @TempDir Path folder;
  private Editor editor;
  private TextDocumentService documents;
  private String library;
  private TextDocumentIdentifier main;

  @BeforeEach
  void open() throws IOException {
    library = Files.writeString(folder.resolve("lib.bra"), LIBRARY).toUri().toString();
    String uri = Files.writeString(folder.resolve("main.bra"), MAIN).toUri().toString();
    editor =
        Editor.start(
            params ->
                params.setWorkspaceFolders(
                    List.of(new WorkspaceFolder(folder.toUri().toString(), "work"))));
    documents = editor.documents();
    main = editor.open(uri, MAIN);
  }

  @AfterEach
  void leave() {
    editor.close();
  }

  @Test
  void filesTiedByGetShareTheirNames() {
    assertThat(editor.diagnostics(main.getUri())).isEmpty();
    editor.close(main.getUri());
    editor.open(library, LIBRARY);
    assertThat(editor.diagnostics(library)).isEmpty();
  }

  @Test
  void aChangeToOneFileShowsInTheOther() {
    assertThat(editor.diagnostics(main.getUri())).isEmpty();
    editor.open(library, LIBRARY.replace("push", "pusj"));
    assertThat(editor.diagnostics(main.getUri()))
        .map(each -> each.getCode().getLeft())
        .containsExactly("undefined-member");
  }

  @Test
  void definitionsAndLinksLeadIntoOtherFiles() {
    assertThat(
            await(documents.definition(new DefinitionParams(main, new Position(2, 26)))).getLeft())
        .isEqualTo(List.of(new Location(library, range(1, 3, 7))));
    assertThat(await(documents.documentLink(new DocumentLinkParams(main))))
        .containsExactly(new DocumentLink(range(0, 4, 13), library));
  }

  @Test
  void referencesAndHighlights() {
    Position step = new Position(2, 4);
    assertThat(
            await(
                documents.references(new ReferenceParams(main, step, new ReferenceContext(true)))))
        .isEqualTo(
            List.of(
                new Location(main.getUri(), range(2, 3, 7)),
                new Location(library, range(1, 21, 25))));
    assertThat(
            await(
                    documents.documentHighlight(
                        new DocumentHighlightParams(main, new Position(2, 19))))
                .stream()
                .map(DocumentHighlight::getKind))
        .containsExactly(DocumentHighlightKind.Write, DocumentHighlightKind.Read);
  }

  @Test
  void renamingEditsEveryFileOrSaysWhyNot() {
    Position twice = new Position(1, 2);
    assertThat(await(documents.prepareRename(new PrepareRenameParams(main, twice))).getSecond())
        .isEqualTo(new PrepareRenameResult(range(1, 0, 5), "twice"));
    Map<String, List<TextEdit>> edits =
        await(documents.rename(new RenameParams(main, twice, "double"))).getChanges();
    assertThat(Editor.applied(MAIN, edits.get(main.getUri())))
        .isEqualTo(MAIN.replace("twice", "double"));
    assertThat(Editor.applied(LIBRARY, edits.get(library)))
        .isEqualTo(LIBRARY.replace("twice", "double"));
    assertThatThrownBy(() -> await(documents.rename(new RenameParams(main, twice, "step"))))
        .isInstanceOf(ResponseErrorException.class)
        .hasMessageContaining("mixed up with the `step` on line 3");
  }

  @Test
  void symbolsNestAndAreFoundInClosedFiles() {
    DocumentSymbol stack =
        await(
                documents.documentSymbol(
                    new DocumentSymbolParams(new TextDocumentIdentifier(library))))
            .get(0)
            .getRight();
    assertThat(stack.getKind()).isEqualTo(SymbolKind.Class);
    assertThat(stack.getChildren()).map(DocumentSymbol::getName).containsExactly("push");
    assertThat(
            await(editor.server().getWorkspaceService().symbol(new WorkspaceSymbolParams("push")))
                .getRight()
                .stream()
                .map(
                    found ->
                        found.getContainerName() + " " + found.getLocation().getLeft().getUri()))
        .containsExactly("Stack " + library);
  }

  @Test
  void theCallHierarchyGoesBothWays() {
    CallHierarchyItem twice =
        await(
                documents.prepareCallHierarchy(
                    new CallHierarchyPrepareParams(main, new Position(1, 0))))
            .get(0);
    CallHierarchyItem push =
        await(documents.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(twice)))
            .get(0)
            .getFrom();
    assertThat(push.getName()).isEqualTo("push");
    assertThat(
            await(documents.callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(push))))
        .containsExactly(new CallHierarchyOutgoingCall(twice, List.of(range(1, 9, 14))));
  }

  @Test
  void foldsSelectionsAndTokens() {
    TextDocumentIdentifier text = editor.open("untitled:1", "a:\"b\nc\"");
    assertThat(await(documents.foldingRange(new FoldingRangeRequestParams(text))))
        .containsExactly(new FoldingRange(0, 1));
    SelectionRange word =
        await(documents.selectionRange(new SelectionRangeParams(text, List.of(new Position(0, 0)))))
            .get(0);
    assertThat(word.getRange()).isEqualTo(range(0, 0, 1));
    assertThat(word.getParent().getRange().getEnd()).isEqualTo(new Position(1, 2));

    SemanticTokensLegend legend = editor.offered().getSemanticTokensProvider().getLegend();
    int string = legend.getTokenTypes().indexOf("string");
    int pattern = 1 << legend.getTokenModifiers().indexOf("pattern");
    assertThat(await(documents.semanticTokensFull(new SemanticTokensParams(text))).getData())
        .containsExactly(0, 0, 1, string, 0, 0, 2, 2, string, pattern, 1, 0, 2, string, pattern);
  }

  @Test
  void quickFixesMendOrSilence() {
    TextDocumentIdentifier text = editor.open("untitled:1", "otu$a");
    CodeActionParams params =
        new CodeActionParams(text, range(0, 1, 1), new CodeActionContext(List.of()));
    assertThat(await(documents.codeAction(params)))
        .map(
            action ->
                Editor.applied("otu$a", action.getRight().getEdit().getChanges().get("untitled:1")))
        .containsExactly("out$a", "{bracmat: ignore undefined-function}\notu$a");
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }
}
