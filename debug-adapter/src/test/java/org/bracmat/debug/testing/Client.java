package org.bracmat.debug.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.bracmat.debug.protocol.DebugServer;

/** Plays the editor. Arguments are given as names and values in turn. */
public final class Client implements AutoCloseable {
  private final Wire wire;
  private final Queue<Json> events = new ArrayDeque<>();
  private final List<String> order = new ArrayList<>();
  private final Map<String, StringBuilder> outputs = new HashMap<>();
  private Json stop;
  private Json match;
  private Json exit;

  public Client(Wire wire) {
    this.wire = wire;
  }

  /** With an adapter in this process. */
  public static Client inProcess() {
    // Unlike a pipe, a socket survives an interrupt of the writer, as standard output does.
    try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var near = new Socket(listener.getInetAddress(), listener.getLocalPort());
      Socket far = listener.accept();
      near.setTcpNoDelay(true);
      far.setTcpNoDelay(true);
      var server =
          new DebugServer(
              new BufferedInputStream(far.getInputStream()), far.getOutputStream(), false);
      var thread = new Thread(server::serve);
      thread.setDaemon(true);
      thread.start();
      return new Client(new Wire(near.getInputStream(), near.getOutputStream()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Map<String, Object> map(Object... namesAndValues) {
    var map = new HashMap<String, Object>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      map.put((String) namesAndValues[i], value instanceof Path path ? path.toString() : value);
    }
    return map;
  }

  // Requests

  /** The body of the response, which must be a success. */
  public Json ask(String command, Object... arguments) {
    Json response = exchange(command, arguments);
    assertThat(response.text("success")).as("%s", response).isEqualTo("true");
    return response.get("body");
  }

  /** The message of the response, which must be a failure. */
  public String refusal(String command, Object... arguments) {
    Json response = exchange(command, arguments);
    assertThat(response.text("success")).as("%s", response).isEqualTo("false");
    return response.text("message");
  }

  public Json initialize(Object... arguments) {
    Json abilities = ask("initialize", arguments);
    event("initialized");
    return abilities;
  }

  /** Each is a line, or a map. */
  public List<Json> breakAt(Path file, Object... breakpoints) {
    var all =
        Arrays.stream(breakpoints).map(b -> b instanceof Integer ? map("line", b) : b).toList();
    return ask("setBreakpoints", "source", map("path", file), "breakpoints", all)
        .list("breakpoints");
  }

  /** Lets the launched program start. Tells whether it has stopped rather than ended. */
  public boolean begin() {
    ask("configurationDone");
    return awaitStop();
  }

  /** Tells whether the program has stopped rather than ended. */
  public boolean move(String command) {
    ask(command, "threadId", 1);
    return awaitStop();
  }

  public boolean awaitStop() {
    Json event = event("stopped", "terminated");
    boolean stopped = event.text("event").equals("stopped");
    stop = stopped ? event.get("body") : null;
    match = stopped ? event("bracmat/match").get("body.match") : null;
    return stopped;
  }

  /** Makes that move again and again, and gives where it stops each time until the program ends. */
  public List<String> placesOf(String command) {
    var places = new ArrayList<String>();
    while (move(command)) {
      places.add(code());
    }
    return places;
  }

  /** The next event of one of these names. */
  public Json event(String... names) {
    while (true) {
      for (Json event = events.poll(); event != null; event = events.poll()) {
        if (List.of(names).contains(event.text("event"))) {
          return event;
        }
      }
      receive();
    }
  }

  // What the adapter has said

  public Json stop() {
    return stop;
  }

  public Json match() {
    return match;
  }

  public int exitCode() {
    return exit.number("body.exitCode");
  }

  public String output(String category) {
    return outputs.getOrDefault(category, new StringBuilder()).toString();
  }

  public void awaitOutput(String category, String text) {
    while (!output(category).contains(text)) {
      receive();
    }
  }

  /** The names of all responses and events so far, but for output. */
  public List<String> order() {
    return order;
  }

  // Looking around

  public List<Json> frames() {
    return ask("stackTrace", "threadId", 1).list("stackFrames");
  }

  public List<String> frameNames() {
    return frames().stream().map(frame -> frame.text("name")).toList();
  }

  public Json top() {
    return ask("stackTrace", "threadId", 1, "levels", 1).get("stackFrames.0");
  }

  /** The text in the range of the top frame. */
  public String code() {
    return code(top());
  }

  public String code(Json frame) {
    List<String> lines = textOf(frame.get("source")).lines().toList();
    String text =
        String.join("\n", lines.subList(frame.number("line") - 1, frame.number("endLine")));
    int end = text.lastIndexOf('\n') + frame.number("endColumn");
    return text.substring(frame.number("column") - 1, end);
  }

  public List<String> scopeNames() {
    return ask("scopes", "frameId", top().number("id")).texts("scopes", "name");
  }

  /** The reference of a scope in the frame with that index. */
  public int scopeReference(String name, int frame) {
    List<Json> scopes = ask("scopes", "frameId", frames().get(frame).number("id")).list("scopes");
    return named(scopes, name).number("variablesReference");
  }

  public Map<String, String> scope(String name) {
    return scope(name, 0);
  }

  public Map<String, String> scope(String name, int frame) {
    return values(scopeReference(name, frame));
  }

  public Map<String, String> values(int reference, Object... paging) {
    var values = new LinkedHashMap<String, String>();
    variables(reference, paging).forEach(each -> values.put(each.text("name"), each.text("value")));
    return values;
  }

  /** What lies at the end of a path of names that starts with a scope of the top frame. */
  public Json variable(String scope, String... path) {
    Json found = null;
    for (String name : path) {
      int parent = found == null ? scopeReference(scope, 0) : found.number("variablesReference");
      found = named(variables(parent), name);
    }
    return found;
  }

  public String evaluate(String context, String expression) {
    return ask("evaluate", "expression", expression, "context", context).text("result");
  }

  @Override
  public void close() {
    wire.close();
  }

  private List<Json> variables(int reference, Object... paging) {
    var arguments = new ArrayList<>(Arrays.asList(paging));
    arguments.addAll(List.of("variablesReference", reference));
    return ask("variables", arguments.toArray()).list("variables");
  }

  private static Json named(List<Json> all, String name) {
    return all.stream()
        .filter(each -> each.text("name").equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + all));
  }

  private String textOf(Json source) {
    try {
      return source.has("path")
          ? Files.readString(Path.of(source.text("path")))
          : ask("source", "sourceReference", source.number("sourceReference")).text("content");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Json exchange(String command, Object... arguments) {
    int number = wire.send(command, map(arguments));
    Json message = receive();
    while (!message.has("request_seq") || message.number("request_seq") != number) {
      message = receive();
    }
    return message;
  }

  private Json receive() {
    var message = new Json(wire.receive());
    String event = message.text("event");
    if ("output".equals(event)) {
      outputs
          .computeIfAbsent(message.text("body.category"), category -> new StringBuilder())
          .append(message.text("body.output"));
      return message;
    }
    order.add(event != null ? event : message.text("command"));
    if (event != null) {
      events.add(message);
    }
    exit = "exited".equals(event) ? message : exit;
    return message;
  }
}
