package org.bracmat.debug.protocol;

import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.reflect.TypeToken;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.session.LargeStack;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The connection to one editor. */
public final class DebugServer {
  private final Adapter adapter;
  private final Launcher<Editor> launcher;

  /** It reads programs for their breakpoints, which takes as much stack as running them. */
  private final ExecutorService reader = Executors.newSingleThreadExecutor(LargeStack::new);

  private final Queue<Runnable> afterResponse = new ArrayDeque<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** The request {@code restart}, with the launch attributes that LSP4J's own class would drop. */
  static final class Restart extends RestartArguments {
    private final @Nullable Map<String, ?> attributes;

    Restart(@Nullable Map<String, ?> attributes) {
      this.attributes = attributes;
    }

    @Nullable Map<String, ?> attributes() {
      return attributes;
    }
  }

  /** {@code network} says whether programs are offered HTTP. */
  public DebugServer(InputStream in, OutputStream out, boolean network) {
    adapter = new Adapter(this, network);
    JsonDeserializer<RestartArguments> restarts =
        (json, type, context) -> {
          JsonElement attributes = json.getAsJsonObject().get("arguments");
          return new Restart(
              context.deserialize(attributes, new TypeToken<Map<String, Object>>() {}.getType()));
        };
    launcher =
        new DebugLauncher.Builder<Editor>()
            .setLocalService(adapter)
            .setRemoteInterface(Editor.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .wrapMessages(this::inOrder)
            .setExceptionHandler(DebugServer::asError)
            .configureGson(gson -> gson.registerTypeAdapter(RestartArguments.class, restarts))
            .create();
  }

  /** Serves until the editor disconnects or closes the stream. */
  public void serve() {
    Future<?> unused = launcher.startListening();
    // The reader takes up this task once it has met the end of its input.
    reader.execute(this::leave);
    ended.join();
    adapter.abandonRun();
    reader.shutdown();
  }

  /** Ends the service too when the process that started this one is gone. */
  public void leaveWithParentProcess() {
    Future<?> unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(this::leave))
            .orElse(ended);
  }

  void leave() {
    ended.complete(null);
  }

  Editor editor() {
    return launcher.getRemoteProxy();
  }

  /** For the handler of a request: does this once LSP4J is through with that request. */
  void afterResponse(Runnable action) {
    afterResponse.add(action);
  }

  private MessageConsumer inOrder(MessageConsumer consumer) {
    if (!(consumer instanceof RemoteEndpoint)) {
      return consumer;
    }
    return request -> {
      consumer.consume(request);
      for (Runnable action = afterResponse.poll(); action != null; action = afterResponse.poll()) {
        action.run();
      }
    };
  }

  private static ResponseError asError(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        cause instanceof Refusal
            ? String.valueOf(cause.getMessage())
            : cause instanceof UnsupportedOperationException
                    || cause instanceof ResponseErrorException
                ? "Bracmat's debugger does not support this request."
                : "The request could not be handled: " + cause;
    return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
  }
}
