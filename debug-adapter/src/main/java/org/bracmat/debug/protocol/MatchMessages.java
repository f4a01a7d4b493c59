package org.bracmat.debug.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The event and the requests of our own, as docs/debug-protocol.md describes them. */
public final class MatchMessages {
  private MatchMessages() {}

  public record Event(@Nullable Match match) {}

  public record Match(
      long id,
      String kind,
      List<PatternText> patterns,
      List<Part> parts,
      Subject subject,
      Attempt current,
      Claim offered,
      List<Claim> taken,
      List<Binding> bindings,
      @Nullable String reason,
      @Nullable Furthest furthest,
      Timeline timeline) {}

  public record PatternText(String text, @Nullable String via) {}

  public record Part(
      int pattern, int start, int end, boolean leaf, int attempts, @Nullable FileRange range) {}

  public record FileRange(String path, int line, int column, int endLine, int endColumn) {}

  public record Subject(
      List<String> within, String separator, int length, int first, List<String> pieces) {}

  public record Claim(
      @Nullable Integer part, String text, @Nullable Integer from, @Nullable Integer to) {}

  public record Binding(String name, String value) {}

  public record Attempt(
      int index,
      long moment,
      String port,
      @Nullable Integer part,
      int depth,
      int position,
      int size,
      int of,
      String description) {}

  public record Furthest(long moment, @Nullable Integer part, String reason) {}

  public record Timeline(int length, boolean complete, List<Attempt> attempts) {}

  public record Page(int first, int count) {}

  public record Attempts(List<Attempt> attempts) {}

  public record Pieces(List<String> pieces) {}

  public record Destination(long moment) {}
}
