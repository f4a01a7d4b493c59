package org.bracmat.lsp.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Program;

/**
 * An expression as a tree in plain words.
 *
 * @param label what it does, after the part that it plays in its parent
 * @param text the start of it, on one line
 */
public record Explanation(
    String label, String text, int start, int end, List<Explanation> children) {
  /** Explains the smallest expression that holds a selection, or that has the cursor inside it. */
  public static Optional<Explanation> of(Program program, int start, int end) {
    return new Explainer(program).explain(start, end);
  }

  /** Returns it as indented lines. */
  public Stream<String> lines() {
    return Stream.concat(
        Stream.of(text.isEmpty() ? label : text + "  — " + label),
        children.stream().flatMap(Explanation::lines).map(line -> "    " + line));
  }
}
