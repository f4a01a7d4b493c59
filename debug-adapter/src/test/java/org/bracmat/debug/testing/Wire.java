package org.bracmat.debug.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The protocol's framing, read strictly: each byte must belong to a message. */
public final class Wire {
  private static final int PATIENCE_SECONDS = 90;
  private static final String HEADER = "Content-Length: ";

  private final OutputStream out;

  /** Messages in the order in which they came, and then a text that says how the stream ended. */
  private final BlockingQueue<Object> incoming = new LinkedBlockingQueue<>();

  private int sent;

  public Wire(InputStream in, OutputStream out) {
    this.out = out;
    var reader = new Thread(() -> readAll(new BufferedInputStream(in)));
    reader.setDaemon(true);
    reader.start();
  }

  /** Gives the number of the request. */
  public int send(String command, Map<String, ?> arguments) {
    var request =
        Map.of("seq", ++sent, "type", "request", "command", command, "arguments", arguments);
    byte[] body = new Gson().toJson(request).getBytes(UTF_8);
    try {
      out.write((HEADER + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sent;
  }

  public JsonObject receive() {
    try {
      Object next = incoming.poll(PATIENCE_SECONDS, SECONDS);
      if (next instanceof JsonObject message) {
        return message;
      }
      throw new AssertionError(next == null ? "the adapter is silent" : next);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readAll(InputStream in) {
    try {
      for (String header = header(in); !header.isEmpty(); header = header(in)) {
        if (!header.matches(HEADER + "\\d+\r\n\r\n")) {
          throw new IOException("not a header: " + header);
        }
        byte[] body = in.readNBytes(Integer.parseInt(header.substring(HEADER.length()).strip()));
        incoming.add(JsonParser.parseString(new String(body, UTF_8)));
      }
      incoming.add("the adapter has closed its output");
    } catch (IOException e) {
      incoming.add(e.toString());
    }
  }

  private static String header(InputStream in) throws IOException {
    var header = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (header.append((char) c).indexOf("\r\n\r\n") >= 0) {
        break;
      }
    }
    return header.toString();
  }
}
