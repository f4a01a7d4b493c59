package org.bracmat.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;

/** An editor's side of a session with {@code bracmat dap}. */
final class DebugSession {
  private final Messages messages;
  private final StringBuilder output = new StringBuilder();
  private int requests;

  DebugSession(Process adapter) {
    messages = new Messages(adapter);
  }

  /** Starts a program with a breakpoint on a line, and tells whether it has stopped there. */
  boolean start(Path program, int line) throws IOException {
    var path = new JsonPrimitive(program.toString());
    ask("initialize", "{'adapterID':'bracmat'}");
    ask("launch", "{'program':" + path + "}");
    ask("setBreakpoints", "{'source':{'path':" + path + "},'breakpoints':[{'line':" + line + "}]}");
    return move("configurationDone");
  }

  /** Tells whether the program has stopped rather than ended. A stop includes its match event. */
  boolean move(String command) throws IOException {
    ask(command, "{'threadId':1}");
    return is(messages.receive(this::endsMove), "event", "bracmat/match");
  }

  /** Asks what an editor asks at a stop, with every scope open. */
  void lookAround() throws IOException {
    ask("stackTrace", "{'threadId':1,'levels':20}");
    for (JsonElement scope : ask("scopes", "{'frameId':1}").getAsJsonArray("scopes")) {
      ask(
          "variables",
          "{'variablesReference':" + scope.getAsJsonObject().get("variablesReference") + "}");
    }
  }

  /** Ends the session, and gives the bytes of the program's output. */
  String leave() throws IOException {
    ask("disconnect", "{}");
    return new String(output.toString().getBytes(UTF_8), ISO_8859_1);
  }

  private JsonObject ask(String command, String arguments) throws IOException {
    messages.send(
        Messages.json(
            "{'seq':%d,'type':'request','command':'%s','arguments':%s}"
                .formatted(++requests, command, arguments)));
    JsonObject response = messages.receive(message -> is(message, "type", "response"));
    if (!is(response, "success", "true")) {
      throw new IOException(command + " gave " + response);
    }
    return response.get("body") instanceof JsonObject body ? body : new JsonObject();
  }

  private boolean endsMove(JsonObject message) {
    if (is(message, "event", "output")
        && is(message.getAsJsonObject("body"), "category", "stdout")) {
      output.append(message.getAsJsonObject("body").get("output").getAsString());
    }
    return is(message, "event", "bracmat/match") || is(message, "event", "terminated");
  }

  private static boolean is(JsonObject message, String field, String value) {
    return message.has(field) && message.get(field).getAsString().equals(value);
  }
}
