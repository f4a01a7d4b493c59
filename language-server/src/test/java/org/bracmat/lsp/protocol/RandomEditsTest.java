package org.bracmat.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bracmat.lsp.Editor.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.bracmat.lsp.Editor;
import org.bracmat.lsp.RandomProgram;
import org.bracmat.lsp.workspace.SourceFiles;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is typed into a program, real or generated, every request is answered. */
class RandomEditsTest {
  private static final String URI = "untitled:edited";
  private static final int EDITS = Integer.getInteger("edits", 25);
  private static final List<String> TYPED =
      List.of(
          "",
          "",
          "(",
          ")",
          "\"",
          "{",
          "}",
          ";",
          ".",
          "=",
          "$",
          "'",
          "!",
          "?",
          ":",
          "&",
          "|",
          ",",
          " ",
          "\r\n",
          "\\",
          "😀",
          "(its.",
          "get$",
          "new$(UFP,",
          "tbl$",
          "/('(x.",
          "1.5*",
          "map$(");

  static List<Path> examples() throws IOException {
    return SourceFiles.under(
        Path.of(System.getProperty("edited", "../examples")), Integer.MAX_VALUE);
  }

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("programs", 12));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyRequestIsAnsweredInAnExample(Path example) throws IOException {
    edit(SourceFiles.read(example), new Random(example.getFileName().toString().hashCode()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyRequestIsAnsweredInAGeneratedProgram(long seed) throws IOException {
    edit(RandomProgram.withComments(seed), new Random(seed));
  }

  private static void edit(String program, Random random) throws IOException {
    Source source = Source.ofText(URI, program);
    try (Editor editor = Editor.start()) {
      TextDocumentIdentifier document = editor.open(URI, source.text());
      for (int i = 0; i < EDITS; i++) {
        int start = random.nextInt(source.text().length() + 1);
        Range range =
            Positions.range(
                source, start, Math.min(start + random.nextInt(4), source.text().length()));
        range =
            Positions.range(
                source,
                Positions.offset(source, range.getStart()),
                Positions.offset(source, range.getEnd()));
        String typed = TYPED.get(random.nextInt(TYPED.size()));
        editor.change(URI, range, typed);
        source =
            Source.ofText(URI, Editor.applied(source.text(), List.of(new TextEdit(range, typed))));

        Position end = Positions.position(source, source.text().length());
        assertThat(editor.diagnostics(URI))
            .allMatch(each -> each.getRange().getEnd().getLine() <= end.getLine());
        askEverything(
            editor.documents(), document, range.getStart(), new Range(new Position(0, 0), end));
      }
    }
  }

  private static void askEverything(
      TextDocumentService server, TextDocumentIdentifier document, Position at, Range all) {
    List.of(
            server.hover(new HoverParams(document, at)),
            server.completion(new CompletionParams(document, at)),
            server.signatureHelp(new SignatureHelpParams(document, at)),
            server.definition(new DefinitionParams(document, at)),
            server.references(new ReferenceParams(document, at, new ReferenceContext(true))),
            server.documentHighlight(new DocumentHighlightParams(document, at)),
            server.documentSymbol(new DocumentSymbolParams(document)),
            server.prepareCallHierarchy(new CallHierarchyPrepareParams(document, at)),
            server.foldingRange(new FoldingRangeRequestParams(document)),
            server.selectionRange(new SelectionRangeParams(document, List.of(at))),
            server.documentLink(new DocumentLinkParams(document)),
            server.semanticTokensFull(new SemanticTokensParams(document)),
            server.codeAction(
                new CodeActionParams(document, all, new CodeActionContext(List.of()))),
            server.formatting(
                new DocumentFormattingParams(document, new FormattingOptions(2, true))))
        .forEach(answer -> await(answer));
    try {
      await(server.rename(new RenameParams(document, at, "renamed")));
    } catch (ResponseErrorException refusal) {
      assertThat(refusal.getResponseError().getCode())
          .isEqualTo(ResponseErrorCode.RequestFailed.getValue());
    }
  }
}
