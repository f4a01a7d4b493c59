package org.bracmat.lsp.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence or a few, with pieces of code in them. It keeps text and markup apart until it is
 * written, so that nothing from a user's file can become markup.
 */
public record Prose(List<Span> spans) {
  public static final Prose EMPTY = new Prose(List.of());

  private static final Pattern CODE_OR_HOLE = Pattern.compile("`` (.+?) ``|`(.+?)`|\\{}");

  /** A stretch in one style. */
  public record Span(Style style, String text) {}

  /** How a span is shown. */
  public enum Style {
    TEXT,
    STRONG,
    CODE
  }

  /**
   * Reads our own wording, in which backquotes mark code. Each {@code {}} in it takes the next of
   * the {@code code} arguments, which may be any text.
   */
  public static Prose of(String wording, String... code) {
    List<Span> spans = new ArrayList<>();
    Matcher matcher = CODE_OR_HOLE.matcher(wording);
    int from = 0;
    int holes = 0;
    while (matcher.find()) {
      spans.add(new Span(Style.TEXT, wording.substring(from, matcher.start())));
      String quoted = matcher.group(1) == null ? matcher.group(2) : matcher.group(1);
      spans.add(new Span(Style.CODE, quoted == null ? code[holes++] : quoted));
      from = matcher.end();
    }
    spans.add(new Span(Style.TEXT, wording.substring(from)));
    return new Prose(List.copyOf(spans));
  }

  public static Prose strong(String text) {
    return new Prose(List.of(new Span(Style.STRONG, text)));
  }

  public static Prose labelled(String label, Prose prose) {
    return strong(label + ":").then(" ").then(prose);
  }

  public static Prose code(String text) {
    return new Prose(List.of(new Span(Style.CODE, text)));
  }

  /** Returns "a", "a and b" or "a, b and c", with {@code and} the given conjunction. */
  public static Prose series(List<Prose> items, String conjunction) {
    Prose series = EMPTY;
    for (int i = 0; i < items.size(); i++) {
      String separator = i == 0 ? "" : i == items.size() - 1 ? " " + conjunction + " " : ", ";
      series = series.then(separator).then(items.get(i));
    }
    return series;
  }

  public static Prose codeSeries(List<String> items, String conjunction) {
    return series(items.stream().map(Prose::code).toList(), conjunction);
  }

  public Prose then(String wording, String... code) {
    return then(of(wording, code));
  }

  public Prose then(Prose next) {
    List<Span> joined = new ArrayList<>(spans);
    joined.addAll(next.spans);
    return new Prose(List.copyOf(joined));
  }

  public boolean isEmpty() {
    return spans.stream().allMatch(span -> span.style() != Style.CODE && span.text().isEmpty());
  }
}
