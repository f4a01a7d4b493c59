package org.bracmat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** Sends HTTP requests. */
final class Web {
  /** How long a server may stay silent. A slow transfer that goes on is never cut off. */
  static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final long POLL_MILLIS = 20;
  private static final String URL_SIGNS = "-._~:/?#[]@!$&'()*+,;=%";

  /** The client sets these itself, and refuses a request that has them. */
  private static final Set<String> MANAGED_HEADERS =
      Set.of("connection", "content-length", "expect", "host", "upgrade");

  private final Duration patience;
  private final HttpClient client;

  Web(Duration patience) {
    this.patience = patience;
    this.client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .connectTimeout(patience)
            .build();
  }

  byte[] send(WebRequest request, BooleanSupplier cancelled) throws IOException {
    var body = new ByteArrayOutputStream();
    Future<?> response;
    try {
      response =
          client.sendAsync(
              translate(request),
              HttpResponse.BodyHandlers.ofByteArrayConsumer(
                  piece -> piece.ifPresent(body::writeBytes)));
    } catch (IllegalArgumentException malformed) {
      throw new IOException(malformed);
    }
    try {
      await(response, body::size, cancelled);
      return body.toByteArray();
    } catch (ExecutionException failed) {
      throw new IOException(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the request was interrupted");
    } finally {
      response.cancel(true);
    }
  }

  private void await(Future<?> response, IntSupplier received, BooleanSupplier cancelled)
      throws IOException, ExecutionException, InterruptedException {
    int known = 0;
    long lastHeard = System.nanoTime();
    while (!cancelled.getAsBoolean()) {
      try {
        response.get(POLL_MILLIS, MILLISECONDS);
        return;
      } catch (TimeoutException notYet) {
        if (received.getAsInt() > known) {
          known = received.getAsInt();
          lastHeard = System.nanoTime();
        } else if (System.nanoTime() - lastHeard > patience.toNanos()) {
          throw new HttpTimeoutException("the server is silent");
        }
      }
    }
    throw new InterruptedIOException("the request was cancelled");
  }

  private static HttpRequest translate(WebRequest request) {
    var builder =
        HttpRequest.newBuilder(URI.create(Ascii.percentEncoded(request.url(), URL_SIGNS)));
    boolean typed = false;
    for (WebRequest.Header header : request.headers()) {
      String name = header.name().toLowerCase(Locale.ROOT);
      typed |= name.equals("content-type");
      if (!MANAGED_HEADERS.contains(name)) {
        builder.header(header.name(), header.value());
      }
    }
    if (request.body() != null) {
      builder.POST(HttpRequest.BodyPublishers.ofByteArray(request.body().getBytes(ISO_8859_1)));
      if (!typed) {
        builder.header("Content-Type", "application/x-www-form-urlencoded");
      }
    }
    return builder.build();
  }
}
