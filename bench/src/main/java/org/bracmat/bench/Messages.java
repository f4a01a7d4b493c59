package org.bracmat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Predicate;

/** The framing that both of an editor's protocols use, on the standard streams of a process. */
record Messages(Process server) {
  /** Texts may be in single quotes. */
  static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  void send(JsonObject message) throws IOException {
    byte[] body = message.toString().getBytes(UTF_8);
    OutputStream out = server.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  /** Passes over messages until a wanted one comes. */
  JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
    InputStream in = server.getInputStream();
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = in.read();
        if (next < 0) {
          throw new EOFException("the server has ended");
        }
        header.append((char) next);
      }
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      JsonObject message = json(new String(in.readNBytes(length), UTF_8));
      if (wanted.test(message)) {
        return message;
      }
    }
  }
}
