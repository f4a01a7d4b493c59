package org.bracmat.lsp.protocol;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.bracmat.lsp.workspace.Workspace;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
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
}
