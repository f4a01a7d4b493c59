package org.bracmat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bracmat.api.Interpreter;
import org.bracmat.api.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code wgt$} and {@code pst$} against a server on the loopback address. */
class HttpTest {
  private static final String BINARY = "\1\0\2\1\0";

  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String site;
  @TempDir Path folder;

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    site = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void wgtGivesTheCountsAndTheBodyInTheFormAskedFor() {
    assertThat(evaluate("wgt$(url$sum)")).hasToString("7,0.\"1+1;two\"");
    assertThat(evaluate("wgt$(url$sum,TXT)")).hasToString("7,0.2");
    assertThat(evaluate("wgt$(url$json,JSN)")).hasToString("5,0.,1 2");
    assertThat(evaluate("wgt$(url$markup,ML)")).hasToString("4,0.a.,");
  }

  @Test
  void redirectsAreFollowedAndTheStatusIsIgnored() {
    assertThat(evaluate("wgt$(url$moved)")).hasToString("7,0.\"1+1;two\"");
    assertThat(evaluate("wgt$(url$\"not here é\")")).hasToString("20,0.\"/not%20here%20%C3%A9\"");
  }

  @Test
  void aBinaryBodyCanBeSavedWithPut() throws IOException {
    assertThat(evaluate("wgt$(url$binary):(5,2.?blob)&put$(!blob,saved,NEW,BLB)").succeeded())
        .isTrue();
    assertThat(Files.readString(folder.resolve("saved"), ISO_8859_1)).isEqualTo(BINARY);
    assertThat(evaluate("wgt$(url$binary,ML)").succeeded()).isFalse();
  }

  @Test
  void pstSendsTheBodyAndTheHeaders() {
    assertThat(evaluate("pst$(url$echo.\"é=1\")").text())
        .isEqualTo("POST application/x-www-form-urlencoded null é=1");
    assertThat(evaluate("pst$(url$echo.b.(Content-Type.text/plain),(X-Key.7))").text())
        .isEqualTo("POST text/plain 7 b");
  }

  @Test
  void whatCannotBeSentOrBringsNothingFails() {
    for (String call :
        List.of(
            "wgt$(url$empty)",
            "wgt$(url$dropped)",
            "wgt$\"file:saved\"",
            "wgt$\"http://\"",
            "pst$(url$echo)",
            "pst$(url$echo.a b)",
            "pst$(url$echo.b.(\"bad name\".x))",
            "pst$(url$echo.b.(X-Key.\"a\\r\\nOther: b\"))")) {
      assertThat(evaluate(call).succeeded()).as(call).isFalse();
    }
  }

  @Test
  void withoutTheNetworkNothingIsSent() {
    String attempts = "!HAVE-LIBCURL|wgt$(url$sum)|pst$(url$echo.b)|none";
    assertThat(evaluate(Interpreter.builder().network(false), attempts)).hasToString("none");
    assertThat(evaluate(Interpreter.builder().sandbox(true), attempts)).hasToString("none");
    assertThat(requests).hasValue(0);
    assertThat(evaluate(attempts)).hasToString("HAVE-LIBCURL");
  }

  @Test
  void aServerThatFallsSilentIsGivenUpOn() {
    var stalled = new WebRequest(site + "stalled", List.of(), null);
    assertThatThrownBy(() -> new Web(Duration.ofMillis(300)).send(stalled, () -> false))
        .isInstanceOf(HttpTimeoutException.class);
    assertThatThrownBy(() -> new Web(Web.PATIENCE).send(stalled, () -> requests.get() > 1))
        .isInstanceOf(InterruptedIOException.class);
  }

  private Value evaluate(String code) {
    return evaluate(Interpreter.builder(), code);
  }

  private Value evaluate(Interpreter.Builder builder, String code) {
    try (Interpreter bracmat = builder.workingFolder(folder).build()) {
      bracmat.define("url", path -> Value.atom(site + path.text()));
      return bracmat.evaluate(code);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    String path = exchange.getRequestURI().getRawPath();
    switch (path) {
      case "/sum" -> reply(exchange, 200, "1+1;two");
      case "/json" -> reply(exchange, 200, "[1,2]");
      case "/markup" -> reply(exchange, 200, "<a/>");
      case "/binary" -> reply(exchange, 200, BINARY);
      case "/empty" -> reply(exchange, 200, "");
      case "/dropped" -> exchange.close();
      case "/stalled" -> exchange.sendResponseHeaders(200, 10);
      case "/moved" -> {
        exchange.getResponseHeaders().add("Location", "/sum");
        reply(exchange, 302, "elsewhere");
      }
      case "/echo" ->
          reply(
              exchange,
              200,
              String.join(
                  " ",
                  exchange.getRequestMethod(),
                  exchange.getRequestHeaders().getFirst("Content-Type"),
                  exchange.getRequestHeaders().getFirst("X-Key"),
                  new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1)));
      default -> reply(exchange, 404, path);
    }
  }

  private static void reply(HttpExchange exchange, int status, String body) throws IOException {
    exchange.sendResponseHeaders(status, body.isEmpty() ? -1 : body.length());
    exchange.getResponseBody().write(body.getBytes(ISO_8859_1));
    exchange.close();
  }
}
