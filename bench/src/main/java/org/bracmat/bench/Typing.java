package org.bracmat.bench;

import static org.bracmat.bench.Bench.millis;
import static org.bracmat.bench.Messages.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Types into a {@link LargeClass}, and times the answers of {@code bracmat lsp} in a 512 MB heap.
 */
final class Typing {
  private static final String DOCUMENT = "'textDocument':{'uri':'untitled:large'";
  private static final String EDITED_LINE = "      & 0:?total";
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 31;

  private interface Step {
    void at(int line) throws IOException;
  }

  private final Messages server;
  private final int[] editedLines;
  private int version;
  private int requests;

  private Typing(Process server, List<String> lines) {
    this.server = new Messages(server);
    this.editedLines =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).equals(EDITED_LINE)).toArray();
  }

  static void run(Bench bench) throws IOException, InterruptedException {
    String text = LargeClass.text();
    var builder =
        new ProcessBuilder(bench.launcher(), "lsp").redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("BRACMAT_JAVA_OPTS", " -Xmx512m", String::concat);
    Process server = builder.start();
    try {
      System.out.printf(
          Locale.ROOT, "%,d bytes in %,d lines%n%n", text.length(), text.lines().count());
      new Typing(server, text.lines().toList()).measure(text);
    } finally {
      server.getOutputStream().close();
      server.waitFor();
    }
  }

  private void measure(String text) throws IOException {
    Bench.heading("what", "median", "slowest");
    request("initialize", "{'capabilities':{}}");
    JsonObject open = json("{" + DOCUMENT + ",'languageId':'bracmat','version':0}}");
    open.getAsJsonObject("textDocument").addProperty("text", text);
    long start = System.nanoTime();
    send("textDocument/didOpen", open, false);
    diagnostics(0);
    Bench.row("first diagnostics, cold", millis(System.nanoTime() - start), "");

    time(
        "keystroke to diagnostics",
        line -> {},
        line -> type(line, 0, "1", 0),
        line -> type(line, 1, "", 0));
    time(
        "the same, with a `(` left open",
        line -> {},
        line -> type(line, 0, "(", 1),
        line -> type(line, 1, "", 0));
    Step edit =
        line -> {
          type(line, 0, "1", 0);
          type(line, 1, "", 0);
        };
    time("hover, the first after an edit", edit, line -> ask("hover", line, 12), line -> {});
    time(
        "completion, the first after an edit",
        edit,
        line -> ask("completion", line, 12),
        line -> {});
    time("completion after `its.`", edit, line -> ask("completion", line + 17, 13), line -> {});
  }

  private void time(String what, Step before, Step timed, Step after) throws IOException {
    long[] nanos = new long[WARM_UP + ROUNDS];
    for (int round = 0; round < nanos.length; round++) {
      int line = editedLines[round * editedLines.length / nanos.length];
      before.at(line);
      long start = System.nanoTime();
      timed.at(line);
      nanos[round] = System.nanoTime() - start;
      after.at(line);
    }
    long[] warm = Arrays.stream(nanos).skip(WARM_UP).sorted().toArray();
    Bench.row(what, millis(warm[ROUNDS / 2]), millis(warm[ROUNDS - 1]));
  }

  /** Replaces some characters before the {@code 0} of a line, and waits for the diagnostics. */
  private void type(int line, int removed, String typed, int problems) throws IOException {
    int column = EDITED_LINE.indexOf('0');
    String range =
        "{'start':" + position(line, column) + ",'end':" + position(line, column + removed) + "}";
    version++;
    send(
        "textDocument/didChange",
        json(
            "{"
                + DOCUMENT
                + ",'version':"
                + version
                + "},'contentChanges':[{'range':"
                + range
                + ",'text':'"
                + typed
                + "'}]}"),
        false);
    diagnostics(problems);
  }

  private void diagnostics(int expected) throws IOException {
    JsonObject message =
        server.receive(
            each ->
                each.has("params")
                    && each.getAsJsonObject("params").get("version").getAsInt() == version);
    JsonArray found = message.getAsJsonObject("params").getAsJsonArray("diagnostics");
    if (found.size() != expected) {
      throw new IOException(
          found.size()
              + " diagnostics instead of "
              + expected
              + ": "
              + found.asList().stream().limit(3).toList());
    }
  }

  private void ask(String feature, int line, int column) throws IOException {
    request(
        "textDocument/" + feature, "{" + DOCUMENT + "},'position':" + position(line, column) + "}");
  }

  private void request(String method, String params) throws IOException {
    send(method, json(params), true);
    JsonObject answer = server.receive(each -> each.has("id"));
    if (!answer.has("result") || answer.get("result").isJsonNull()) {
      throw new IOException(method + " gave " + answer);
    }
  }

  private void send(String method, JsonObject params, boolean request) throws IOException {
    JsonObject message = json("{'jsonrpc':'2.0','method':'" + method + "'}");
    message.add("params", params);
    if (request) {
      message.addProperty("id", ++requests);
    }
    server.send(message);
  }

  private static String position(int line, int column) {
    return "{'line':" + line + ",'character':" + column + "}";
  }
}
