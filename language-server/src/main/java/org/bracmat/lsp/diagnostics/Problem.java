package org.bracmat.lsp.diagnostics;

import java.util.List;
import java.util.stream.Stream;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.SyntaxError;

/**
 * One finding in a file.
 *
 * @param fixes edits that would mend it, the likeliest first
 */
public record Problem(
    String code, Severity severity, int start, int end, String message, List<Repair> fixes) {

  static Problem of(SyntaxError error) {
    Span span = error.span();
    return new Problem(
        error.kind().code(),
        Severity.ERROR,
        span.start(),
        span.end(),
        error.message(),
        error.repairs());
  }

  /** Tells whether it is about text that could be left out, which editors show faded. */
  public boolean marksNeedlessText() {
    return Stream.of(Rule.UNUSED_LOCAL, Rule.UNREACHABLE_CODE, Rule.SWITCHED_OFF)
        .anyMatch(rule -> rule.code().equals(code));
  }
}
