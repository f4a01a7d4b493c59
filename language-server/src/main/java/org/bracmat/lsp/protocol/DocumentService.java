package org.bracmat.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.bracmat.lsp.workspace.Workspace;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Routes the messages about documents. */
final class DocumentService implements TextDocumentService {
  private final Session session;

  DocumentService(Session session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.put(Document.of(item.getUri(), item.getText(), item.getVersion()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document before = session.document(params.getTextDocument().getUri());
    if (before != null) {
      int version =
          Objects.requireNonNullElse(params.getTextDocument().getVersion(), before.version());
      session.put(before.changed(params.getContentChanges(), version));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.changeFile(params.getTextDocument().getUri(), Workspace::touch);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.remove(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.answer(
        params.getTextDocument(), view -> FormattingRequests.document(view, params));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return session.answer(params.getTextDocument(), view -> FormattingRequests.range(view, params));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams params) {
    return session.answer(params.getTextDocument(), view -> FormattingRequests.typed(view, params));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return session.answer(
        params.getTextDocument(), view -> Assistance.hover(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return session.answer(
        params.getTextDocument(), view -> Either.forRight(Assistance.completion(view, params)));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return session.answer(
        params.getTextDocument(), view -> Assistance.signatureHelp(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<InlineValue>> inlineValue(InlineValueParams params) {
    return session.answer(params.getTextDocument(), view -> InlineValues.at(view, params));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> {
          List<Either<Command, CodeAction>> actions =
              new ArrayList<>(QuickFixes.in(view, session.publisher().problems(view), params));
          ExplainCommand.action(view, params)
              .ifPresent(explain -> actions.add(Either.forLeft(explain)));
          return actions;
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> Either.forLeft(NameRequests.definition(view, params.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return session.answer(params.getTextDocument(), view -> NameRequests.references(view, params));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return session.answer(
        params.getTextDocument(), view -> NameRequests.highlights(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> Either3.forSecond(NameRequests.prepareRename(view, params.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return session.answer(params.getTextDocument(), view -> NameRequests.rename(view, params));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.answer(params.getTextDocument(), SymbolRequests::outline);
  }

  @Override
  public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> SymbolRequests.prepareHierarchy(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
      CallHierarchyIncomingCallsParams params) {
    return session.answer(
        new TextDocumentIdentifier(params.getItem().getUri()),
        view -> SymbolRequests.incoming(view, params.getItem()));
  }

  @Override
  public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
      CallHierarchyOutgoingCallsParams params) {
    return session.answer(
        new TextDocumentIdentifier(params.getItem().getUri()),
        view -> SymbolRequests.outgoing(view, params.getItem()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return session.answer(params.getTextDocument(), StructureRequests::folds);
  }

  @Override
  public CompletableFuture<List<SelectionRange>> selectionRange(SelectionRangeParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> StructureRequests.selections(view, params.getPositions()));
  }

  @Override
  public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
    return session.answer(params.getTextDocument(), StructureRequests::links);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.answer(
        params.getTextDocument(),
        view -> StructureRequests.tokens(view, 0, view.source().text().length()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return session.answer(
        params.getTextDocument(),
        view ->
            StructureRequests.tokens(
                view,
                view.offset(params.getRange().getStart()),
                view.offset(params.getRange().getEnd())));
  }
}
