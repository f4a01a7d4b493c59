package org.bracmat.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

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
    return offered;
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
