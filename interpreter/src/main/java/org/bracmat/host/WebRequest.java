package org.bracmat.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An HTTP request, in byte strings: a POST if it has a body, else a GET. */
public record WebRequest(String url, List<Header> headers, @Nullable String body) {
  public record Header(String name, String value) {}
}
