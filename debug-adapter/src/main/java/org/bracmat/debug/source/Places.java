package org.bracmat.debug.source;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The places of one file at which a run can stop, and those that a breakpoint means. */
public final class Places {
  private final Source source;

  /** By their starts; of those that start together, the shortest first. */
  private final List<Place> all;

  private final @Nullable SyntaxError error;

  private Places(Source source) {
    this.source = source;
    var finder = new PlaceFinder();
    var reader = new ProgramReader(source, source.codeStart(), true);
    Reading<Term> statement;
    do {
      statement = reader.next();
      if (statement.fault() == null) {
        finder.addStatement(statement.tree());
      }
    } while (!statement.last());
    error = statement.fault() == null ? null : statement.fault().error();
    all =
        finder.places().stream()
            .sorted(comparingInt(Places::start).thenComparingInt(place -> place.span().end()))
            .toList();
  }

  public static Places in(Path file) throws IOException {
    String bytes = Encoding.programBytes(Files.readAllBytes(file));
    return new Places(Source.ofBytes(file.toString(), bytes));
  }

  /** What keeps the rest of the file from running, if anything does. */
  public @Nullable SyntaxError error() {
    return error;
  }

  /** One range for each column on these lines at which a place starts. */
  public List<Range> onLines(int first, int last) {
    var ranges = new ArrayList<Range>();
    int previous = -1;
    for (Place place : all) {
      int line = place.span().line();
      if (line >= first && line <= last && start(place) != previous) {
        ranges.add(Range.of(place.span()));
        previous = start(place);
      }
    }
    return ranges;
  }

  /**
   * Where a run comes to a line: once among the statements, and once in each definition. The head
   * of a function stands for its body, and a line without a place for the step that it is part of,
   * or else for the next line that has one.
   */
  public List<Place> forLine(int line) {
    if (line < 1 || line > source.lineCount()) {
      return List.of();
    }
    List<Place> here = all.stream().filter(place -> place.span().line() == line).toList();
    if (here.isEmpty()) {
      return nearest(source.lineStart(line));
    }
    Map<Integer, Integer> firstOfUnit = new HashMap<>();
    var chosen = new ArrayList<Place>();
    for (Place place : here) {
      if (place.body() == null
          && firstOfUnit.computeIfAbsent(place.unit(), unit -> start(place)) == start(place)) {
        chosen.add(place);
      }
    }
    Span body = here.get(0).body();
    return chosen.isEmpty() && body != null ? from(body.start()) : chosen;
  }

  /** What starts at a column; else the smallest place around it; else the next. */
  public List<Place> forColumn(int line, int column) {
    for (Place place : all) {
      if (place.span().line() == line && Range.of(place.span()).column() == column) {
        return from(start(place));
      }
    }
    return line < 1 || line > source.lineCount() ? List.of() : nearest(source.offset(line, column));
  }

  private List<Place> nearest(int offset) {
    Place around = null;
    for (Place place : all) {
      if (start(place) <= offset && offset < place.span().end()) {
        around = place;
      }
    }
    Place next = all.stream().filter(place -> start(place) >= offset).findFirst().orElse(null);
    if (around != null && (next == null || start(next) >= around.span().end())) {
      return List.of(around);
    }
    if (next == null) {
      return List.of();
    }
    return from(next.body() == null ? start(next) : next.body().start());
  }

  /** The places that start first at or after an offset. */
  private List<Place> from(int offset) {
    List<Place> later = all.stream().filter(place -> start(place) >= offset).toList();
    return later.stream().takeWhile(place -> start(place) == start(later.get(0))).toList();
  }

  private static int start(Place place) {
    return place.span().start();
  }
}
