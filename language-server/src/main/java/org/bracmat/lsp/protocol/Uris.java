package org.bracmat.lsp.protocol;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Between URIs, which editors spell in many ways, and files. */
final class Uris {
  private static final Pattern DRIVE = Pattern.compile("^/[A-Z]:");

  private Uris() {}

  /** Returns a text that is the same for all spellings of a URI. */
  static String key(String uri) {
    URI file = fileUri(uri);
    if (file == null) {
      return uri;
    }
    String path =
        DRIVE.matcher(file.getPath()).replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT));
    return "file://" + Objects.toString(file.getAuthority(), "") + path;
  }

  /** Returns the file of a URI, or null if it has none, as an unsaved buffer has not. */
  static @Nullable Path path(String uri) {
    URI file = fileUri(uri);
    try {
      return file == null ? null : Path.of(URI.create(file.toASCIIString()));
    } catch (IllegalArgumentException notOnThisSystem) {
      return null;
    }
  }

  private static @Nullable URI fileUri(String uri) {
    if (!uri.regionMatches(true, 0, "file:/", 0, "file:/".length())) {
      return null;
    }
    String local = uri.replaceFirst("^(?i)file://localhost/", "file:///");
    try {
      return new URI(local).normalize();
    } catch (URISyntaxException unescaped) {
      return escaped(local.replaceFirst("^(?i)file:/+", "/"));
    }
  }

  /** Some editors leave spaces and brackets as they are. */
  private static @Nullable URI escaped(String path) {
    try {
      return new URI("file", "", path, null, null);
    } catch (URISyntaxException hopeless) {
      return null;
    }
  }
}
