package org.bracmat.debug.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Range;
import org.bracmat.debug.source.Shown;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/** The sub-patterns that a match has tried, numbered, and the texts that they are part of. */
public final class Parts {
  private static final int MOST = 500;
  private static final int LONGEST_TEXT = 20_000;

  /** A pattern as it is written, and the sub-pattern that has led to it. */
  public record Text(Span span, @Nullable String via) {
    public String text() {
      return span.source().readable(span.start(), span.start() + clipped(span.end()));
    }

    /** Where an offset in the source is in the {@link #text}. */
    int offsetOf(int offset) {
      return span.source().readable(span.start(), span.start() + clipped(offset)).length();
    }

    private int clipped(int offset) {
      String bytes = span.source().text();
      return Shown.wholeCharacters(bytes, span.start() + LONGEST_TEXT, offset) - span.start();
    }

    boolean holds(Span part) {
      return part.source() == span.source()
          && part.start() >= span.start()
          && part.end() <= span.end();
    }
  }

  /** A sub-pattern: where it is in its source, and in one of the texts. */
  public record Part(Span span, Range range, int text, int start, int end, boolean isLeaf) {}

  private final List<Text> texts = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  /** By span, or by term if it has none. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  public List<Text> texts() {
    return texts;
  }

  public List<Part> all() {
    return parts;
  }

  /** Null if there were too many. */
  public @Nullable Integer numberOf(Frame attempt) {
    return numbers.get(keyOf(attempt));
  }

  void add(Attempt attempt) {
    if (parts.size() < MOST && numbers.putIfAbsent(keyOf(attempt), parts.size()) == null) {
      Span span = Origins.spanOf(attempt.term());
      int index = textFor(attempt, span);
      Text text = texts.get(index);
      parts.add(
          new Part(
              span,
              Range.of(span),
              index,
              text.offsetOf(span.start()),
              text.offsetOf(span.end()),
              !attempt.shape().hasParts()));
    }
  }

  private int textFor(Attempt attempt, Span span) {
    for (int i = 0; i < texts.size(); i++) {
      if (texts.get(i).holds(span)) {
        return i;
      }
    }
    Attempt found = attempt;
    while (found != null && !found.isFound()) {
      found = found.outer();
    }
    Attempt via = found == null ? attempt.outer() : found.outer();
    texts.add(new Text(span, via == null ? null : Shown.code(via.term())));
    return texts.size() - 1;
  }

  private static Object keyOf(Frame attempt) {
    Span span = attempt.term().span();
    return span != null ? span : attempt.term();
  }
}
