package org.bracmat.lsp;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.bracmat.lsp.protocol.Server;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor that talks to a server of its own over a real LSP4J connection. */
public final class Editor implements LanguageClient, AutoCloseable {
  private static final long PATIENCE_SECONDS = 60;

  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CompletableFuture<List<Object>> settings = new CompletableFuture<>();
  private final OutputStream toServer;
  private final OutputStream fromServer;
  private final Future<Integer> status;
  private final LanguageServer server;
  private ServerCapabilities offered;

  private Editor() throws IOException {
    Pipe requests = Pipe.open();
    Pipe responses = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    fromServer = Channels.newOutputStream(responses.sink());
    status =
        threads.submit(
            () -> Server.serve(Channels.newInputStream(requests.source()), fromServer, "test"));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(responses.source()), toServer, threads, null);
    Future<?> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  public static Editor start() {
    return start(params -> {});
  }

  /** Starts a server, after letting the caller change what {@code initialize} says. */
  public static Editor start(Consumer<InitializeParams> setUp) {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    setUp.accept(params);
    try {
      Editor editor = new Editor();
      editor.offered = await(editor.server.initialize(params)).getCapabilities();
      editor.server.initialized(new InitializedParams());
      return editor;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a text after edits whose ranges all refer to the text as it was. */
  public static String applied(String text, List<? extends TextEdit> edits) {
    Source source = Source.ofText("", text);
    ToIntFunction<Position> offset = at -> source.lineStart(at.getLine() + 1) + at.getCharacter();
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(edit -> offset.applyAsInt(edit.getRange().getStart())));
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextEdit edit : ordered) {
      result
          .append(text, done, offset.applyAsInt(edit.getRange().getStart()))
          .append(edit.getNewText());
      done = offset.applyAsInt(edit.getRange().getEnd());
    }
    return result.append(text, done, text.length()).toString();
  }

  public LanguageServer server() {
    return server;
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public ServerCapabilities offered() {
    return offered;
  }

  /** Returns the server's exit status, once it has one. */
  public Future<Integer> status() {
    return status;
  }

  /** Returns the answer to {@code workspace/configuration}, which is withheld until completed. */
  public CompletableFuture<List<Object>> settings() {
    return settings;
  }

  public TextDocumentIdentifier open(String uri, String text) {
    versions.put(uri, 1);
    documents()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "bracmat", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  /** Replaces a range, or all the text if the range is null. */
  public void change(String uri, Range range, String text) {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, versions.merge(uri, 1, Integer::sum)),
                List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  public void close(String uri) {
    documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  /** Closes the server's input, as a crashing editor does. */
  @Override
  public void close() {
    try {
      toServer.close();
      await(status);
      fromServer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      threads.shutdown();
    }
  }

  /** Waits for the next diagnostics that are about the newest version of a document. */
  public List<Diagnostic> diagnostics(String uri) {
    while (true) {
      PublishDiagnosticsParams next = await(threads.submit(published(uri)::take));
      if (Objects.equals(next.getVersion(), versions.get(uri))) {
        return next.getDiagnostics();
      }
    }
  }

  /** Returns all diagnostics about a document that have come and have not been taken. */
  public BlockingQueue<PublishDiagnosticsParams> published(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  /** Returns what the server has asked to show to the user. */
  public List<String> messages() {
    return messages;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published(params.getUri()).add(params);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return settings;
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
