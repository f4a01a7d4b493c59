package org.bracmat.lsp;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.function.ToIntFunction;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.syntax.Source;
import org.eclipse.lsp4j.Position;

/**
 * A short program with marks in it: {@code ‸} is the cursor, and {@code «…»} encloses a range. No
 * real code uses these.
 */
public record Fixture(String text, int cursor, Program program) {
  private static final String CURSOR = "‸";

  public static Fixture of(String marked) {
    String text = marked.replaceAll("[‸«»]", "");
    int cursor = marked.replaceAll("[«»]", "").indexOf(CURSOR);
    return new Fixture(text, cursor, Program.of(FileModel.of(Source.ofText("test.bra", text))));
  }

  /** Returns a fixture's text with its ranges, but without the cursor. */
  public static String withoutCursor(String marked) {
    return marked.replace(CURSOR, "");
  }

  public FileModel model() {
    return program.main();
  }

  public Source source() {
    return model().source();
  }

  /** Returns the name at the cursor. */
  public Occurrence occurrence() {
    return requireNonNull(model().occurrenceAt(cursor), "no name at the cursor");
  }

  /** Returns the cursor as the protocol has it. */
  public Position position() {
    int line = source().line(cursor);
    return new Position(line - 1, cursor - source().lineStart(line));
  }

  /** Returns the text with {@code «…»} around each of some ranges. */
  public <T> String marking(Collection<T> ranges, ToIntFunction<T> start, ToIntFunction<T> end) {
    StringBuilder marked = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      int offset = i;
      marked.append(
          "»".repeat((int) ranges.stream().filter(r -> end.applyAsInt(r) == offset).count()));
      marked.append(
          "«".repeat((int) ranges.stream().filter(r -> start.applyAsInt(r) == offset).count()));
      marked.append(text, i, Math.min(i + 1, text.length()));
    }
    return marked.toString();
  }

  public String marking(Collection<Occurrence> names) {
    return marking(names, Occurrence::start, Occurrence::end);
  }
}
