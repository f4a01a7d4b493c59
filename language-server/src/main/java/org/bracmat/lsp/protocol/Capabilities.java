package org.bracmat.lsp.protocol;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities of(ClientCapabilities client) {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync());
    FormattingRequests.offer(offered);
    offered.setInlineValueProvider(true);
    offered.setWorkspace(workspace());
    Assistance.offer(offered);
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(ExplainCommand.NAME)));
    offered.setCodeActionProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(rename(client));
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setCallHierarchyProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSelectionRangeProvider(true);
    offered.setDocumentLinkProvider(new DocumentLinkOptions(false));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(StructureRequests.legend(), true, true));
    return offered;
  }

  /** Options may only go to an editor that can prepare a renaming. */
  private static Either<Boolean, RenameOptions> rename(ClientCapabilities client) {
    boolean prepares =
        Optional.ofNullable(client.getTextDocument())
            .map(TextDocumentClientCapabilities::getRename)
            .map(RenameCapabilities::getPrepareSupport)
            .orElse(false);
    return prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true);
  }

  private static TextDocumentSyncOptions sync() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    return sync;
  }

  private static WorkspaceServerCapabilities workspace() {
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    return new WorkspaceServerCapabilities(folders);
  }
}
