package org.bracmat.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.bracmat.lsp.assist.Explanation;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * "Explain expression". Its arguments are a document's URI and a range, and its answer is a tree of
 * {@link Part}s. Most editors drop the answer to a code action, so there a third argument, {@code
 * "show"}, has the tree sent as a message too.
 */
final class ExplainCommand {
  static final String NAME = "bracmat.explainExpression";

  private static final String TITLE = "Explain expression";
  private static final JsonPrimitive SHOW = new JsonPrimitive("show");
  private static final int MOST_LINES = 60;

  /** A node of the answer. */
  record Part(String label, String text, Range range, List<Part> children) {}

  private ExplainCommand() {}

  /** Offers it for a selection, or on request: a light bulb at every cursor would be noise. */
  static Optional<Command> action(View view, CodeActionParams params) {
    Range range = params.getRange();
    CodeActionContext context = params.getContext();
    boolean wanted =
        (context.getOnly() == null || context.getOnly().isEmpty())
            && (context.getTriggerKind() == CodeActionTriggerKind.Invoked
                || !range.getStart().equals(range.getEnd()));
    return wanted && explain(view, range).isPresent()
        ? Optional.of(
            new Command(TITLE, NAME, List.of(params.getTextDocument().getUri(), range, SHOW)))
        : Optional.empty();
  }

  static CompletableFuture<@Nullable Object> execute(Session session, ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    Range range = arguments.size() < 2 ? null : range(arguments.get(1));
    if (!NAME.equals(params.getCommand())
        || range == null
        || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      return CompletableFuture.failedFuture(
          Worker.refusal(
              ResponseErrorCode.InvalidParams,
              "The only command is " + NAME + ", with a document's URI and a range."));
    }
    return session.<@Nullable Object>answer(
        new TextDocumentIdentifier(uri.getAsString()),
        view -> {
          Explanation explanation = explain(view, range).orElse(null);
          if (explanation != null && arguments.contains(SHOW)) {
            session.client().showMessage(new MessageParams(MessageType.Info, message(explanation)));
          }
          return explanation == null ? null : part(view, explanation);
        });
  }

  private static @Nullable Range range(@Nullable Object argument) {
    try {
      Range range =
          argument instanceof JsonObject json ? new Gson().fromJson(json, Range.class) : null;
      return range != null && range.getStart() != null && range.getEnd() != null ? range : null;
    } catch (JsonParseException malformed) {
      return null;
    }
  }

  private static Optional<Explanation> explain(View view, Range range) {
    return Explanation.of(
        view.program(), view.offset(range.getStart()), view.offset(range.getEnd()));
  }

  private static String message(Explanation explanation) {
    List<String> lines = explanation.lines().toList();
    return lines.size() <= MOST_LINES
        ? String.join("\n", lines)
        : String.join("\n", lines.subList(0, MOST_LINES)) + "\n… Select less to see it all.";
  }

  private static Part part(View view, Explanation node) {
    return new Part(
        node.label(),
        node.text(),
        view.range(node.start(), node.end()),
        node.children().stream().map(child -> part(view, child)).toList());
  }
}
