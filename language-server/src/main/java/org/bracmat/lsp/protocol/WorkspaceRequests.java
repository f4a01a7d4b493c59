package org.bracmat.lsp.protocol;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.bracmat.lsp.workspace.Workspace;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Routes the messages about the workspace. */
final class WorkspaceRequests implements WorkspaceService {
  private final Session session;

  WorkspaceRequests(Session session) {
    this.session = session;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject settings && !settings.isEmpty()) {
      session.changeSettings(settings);
    } else {
      askForSettings();
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(event -> session.changeFile(event.getUri(), Workspace::touch));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    WorkspaceFoldersChangeEvent event = params.getEvent();
    event
        .getRemoved()
        .forEach(folder -> session.changeFile(folder.getUri(), Workspace::removeRoot));
    event.getAdded().forEach(folder -> session.changeFile(folder.getUri(), Workspace::addRoot));
  }

  @Override
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    return ExplainCommand.execute(session, params);
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.answer(
        () -> Either.forLeft(SymbolRequests.search(session.workspace(), params.getQuery())));
  }

  /** Asks for the settings, if the editor can be asked, and does not wait for them. */
  void askForSettings() {
    if (capabilities().map(WorkspaceClientCapabilities::getConfiguration).orElse(false)) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(Settings.SECTION);
      Future<?> unused =
          session
              .client()
              .configuration(new ConfigurationParams(List.of(item)))
              .thenAccept(answers -> answers.forEach(session::changeSettings));
    }
  }

  void watchFiles() {
    if (capabilities()
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false)) {
      FileSystemWatcher programs = new FileSystemWatcher(Either.forLeft("**/*.bra"));
      Registration registration =
          new Registration(
              "programs",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(programs)));
      Future<?> unused =
          session.client().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  private Optional<WorkspaceClientCapabilities> capabilities() {
    return Optional.ofNullable(session.capabilities().getWorkspace());
  }
}
