package org.bracmat.lsp.protocol;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bracmat.session.LargeStack;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server. */
public final class Server implements LanguageServer {
  private final Session session = new Session();
  private final DocumentService documents = new DocumentService(session);
  private final WorkspaceRequests workspace = new WorkspaceRequests(session);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final String version;

  private Server(String version) {
    this.version = version;
  }

  /**
   * Serves an editor until it says {@code exit}, closes the stream, or is gone.
   *
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, or else 1
   */
  public static int serve(InputStream in, OutputStream out, String version) {
    Server server = new Server(version);
    ExecutorService reader =
        Executors.newSingleThreadExecutor(task -> new LargeStack("bracmat-lsp-reader", task));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, null);
    server.session.connect(launcher.getRemoteProxy());
    Future<?> unused = launcher.startListening();
    // The reader takes up this task once it has met the end of its input.
    reader.execute(server::exit);
    server.ended.join();
    reader.shutdown();
    server.session.close();
    return server.session.isShutDown() ? 0 : 1;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.initialize(params);
    if (params.getProcessId() != null) {
      // An editor outside this container is not to be seen, and is not taken for dead.
      ProcessHandle.of(params.getProcessId()).ifPresent(this::leaveWith);
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(
            Capabilities.of(session.capabilities()), new ServerInfo("bracmat", version)));
  }

  private void leaveWith(ProcessHandle editor) {
    Future<?> unused = editor.onExit().thenRun(this::exit);
  }

  @Override
  public void initialized(InitializedParams params) {
    workspace.watchFiles();
    workspace.askForSettings();
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return session.shutDown();
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    // No progress is ever reported. The default would throw.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }
}
