package org.bracmat.debug.trace;

import static java.util.Comparator.comparingLong;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Shown;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;

/** Counts the attempts of each sub-pattern, to find runaway backtracking. */
final class Summary implements Report {
  private static final int ROWS = 20;
  private static final String ROW = "%13s %13s %13s  %s";

  /** A file that is read twice has two sources, but one name. */
  private record Key(String source, int start, int end) {}

  private static final class Tally {
    final Term pattern;
    long attempts;
    long retries;
    long failures;

    Tally(Term pattern) {
      this.pattern = pattern;
    }
  }

  private final Consumer<String> lines;
  private final Map<Key, Tally> tallies = new LinkedHashMap<>();

  Summary(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void add(Event event) {
    Term pattern = event.frame().term();
    Span span = pattern.span();
    Event.Port port = event.port();
    if (port == null || port == Event.Port.MATCH || span == null || !event.isUsersOwn()) {
      return;
    }
    var key = new Key(span.source().name(), span.start(), span.end());
    Tally tally = tallies.computeIfAbsent(key, unused -> new Tally(pattern));
    tally.attempts += event.kind() == Event.Kind.BEGIN ? 1 : 0;
    tally.retries += port == Event.Port.RETRY ? 1 : 0;
    tally.failures += event.fails() ? 1 : 0;
  }

  @Override
  public void finish() {
    if (tallies.isEmpty()) {
      lines.accept("No pattern was tried.");
      return;
    }
    lines.accept(ROW.formatted("attempts", "retries", "failures", "sub-pattern"));
    List<Tally> most =
        tallies.values().stream().sorted(comparingLong(t -> -t.attempts)).limit(ROWS).toList();
    for (Tally tally : most) {
      String pattern = Origins.spanOf(tally.pattern) + "  " + Shown.code(tally.pattern);
      lines.accept(
          ROW.formatted(
              grouped(tally.attempts), grouped(tally.retries), grouped(tally.failures), pattern));
    }
    long total = tallies.values().stream().mapToLong(tally -> tally.attempts).sum();
    lines.accept("%13s in all".formatted(grouped(total)));
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
