package org.bracmat.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bracmat.lsp.workspace.SourceFile;
import org.bracmat.lsp.workspace.Workspace;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The state of a connection: the open documents, the workspace and the settings. */
final class Session {
  private final Worker worker = new Worker();
  private final Workspace workspace = new Workspace();
  private final Publisher publisher = new Publisher(this, worker);

  /** The newest version of each open document, which the worker may not have come to yet. */
  private final Map<String, Document> documents = new ConcurrentHashMap<>();

  private volatile @Nullable LanguageClient client;
  private volatile @Nullable ClientCapabilities capabilities;
  private volatile Settings settings = Settings.DEFAULT;
  private volatile boolean shutDown;

  void connect(LanguageClient editor) {
    client = editor;
  }

  void initialize(InitializeParams params) {
    capabilities = Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
    settings = settings.with(params.getInitializationOptions());
    if (params.getWorkspaceFolders() != null) {
      params
          .getWorkspaceFolders()
          .forEach(folder -> changeFile(folder.getUri(), Workspace::addRoot));
    } else if (params.getRootUri() != null) {
      changeFile(params.getRootUri(), Workspace::addRoot);
    }
  }

  /** Refuses further requests, and completes once those before it are answered. */
  CompletableFuture<Object> shutDown() {
    shutDown = true;
    return worker.submit(() -> null, Publisher.DELAY_MILLIS);
  }

  boolean isShutDown() {
    return shutDown;
  }

  void close() {
    worker.stop();
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  ClientCapabilities capabilities() {
    return requireNonNull(capabilities);
  }

  Settings settings() {
    return settings;
  }

  /** Returns the workspace, which only the worker may use. */
  Workspace workspace() {
    return workspace;
  }

  Publisher publisher() {
    return publisher;
  }

  Collection<Document> documents() {
    return documents.values();
  }

  @Nullable Document document(String uri) {
    return documents.get(Uris.key(uri));
  }

  /** Returns the URI of a file, as the editor spells it if the file is open. */
  String uriOf(Path file) {
    String uri = file.toUri().toString();
    Document open = document(uri);
    return open == null ? uri : open.uri();
  }

  void put(Document document) {
    Document before = documents.put(Uris.key(document.uri()), document);
    worker.run(
        () -> {
          if (before != null) {
            workspace.close(before.file());
          }
          workspace.open(document.file());
        },
        0);
    publisher.check(document);
  }

  void remove(String uri) {
    Document closed = documents.remove(Uris.key(uri));
    if (closed != null) {
      worker.run(() -> workspace.close(closed.file()), 0);
      publisher.clear(closed);
    }
  }

  void changeSettings(@Nullable Object json) {
    settings = settings.with(json);
    publisher.checkAll();
  }

  /** Tells the workspace of a change to a file or folder on disk. */
  void changeFile(String uri, BiConsumer<Workspace, Path> change) {
    Path path = Uris.path(uri);
    if (path != null) {
      worker.run(() -> change.accept(workspace, path), 0);
      publisher.checkAll();
    }
  }

  /** Answers a request on the worker. */
  <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> handler) {
    if (capabilities == null) {
      return CompletableFuture.failedFuture(
          Worker.refusal(ResponseErrorCode.ServerNotInitialized, "Send `initialize` first."));
    }
    if (shutDown) {
      return CompletableFuture.failedFuture(
          Worker.refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down."));
    }
    return worker.submit(handler, 0);
  }

  /** Answers a request about a document: with null if it is neither open nor on disk. */
  <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Function<View, T> handler) {
    Document open = document(document.getUri());
    return answer(
        () -> {
          SourceFile file = open == null ? saved(document.getUri()) : open.file();
          return file == null ? null : handler.apply(new View(this, file));
        });
  }

  private @Nullable SourceFile saved(String uri) {
    Path path = Uris.path(uri);
    return path == null ? null : workspace.file(path);
  }
}
