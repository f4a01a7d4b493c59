package org.bracmat.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The errors of an unbalanced text, and the repairs that balance it. */
record Recovery(List<SyntaxError> errors, List<Repair> repairs) {
  static final Recovery NONE = new Recovery(List.of(), List.of());

  static Recovery of(Source source, int start) {
    Outline outline = new Outline(source.text(), start);
    List<SyntaxError> errors = new ArrayList<>();
    int end = source.text().length();
    Outline.Stretch quote = Outline.unclosed(outline.quotedPieces);
    if (quote != null) {
      errors.add(SyntaxErrors.unclosedQuote(source, quote.start(), end));
    }
    Outline.Stretch comment = Outline.unclosed(outline.comments);
    if (comment != null) {
      errors.add(SyntaxErrors.unclosedComment(source, comment.start(), end));
    }
    outline.strayBraces.forEach(brace -> errors.add(SyntaxErrors.surplusBrace(source, brace)));
    for (Outline.Part part : outline.statements) {
      Deque<Integer> open = new ArrayDeque<>();
      for (Outline.Parenthesis parenthesis : part.parentheses()) {
        if (parenthesis.opens()) {
          open.push(parenthesis.offset());
        } else if (open.poll() == null) {
          errors.add(SyntaxErrors.surplusParenthesis(source, parenthesis.offset()));
        }
      }
      open.forEach(at -> errors.add(SyntaxErrors.unclosedParenthesis(source, at, part.end())));
    }
    return new Recovery(errors, errors.stream().map(SyntaxError::likeliestRepair).toList());
  }

  /** Returns the error that made the interpreter stop reading at an offset. */
  static SyntaxError firstError(Source source, int start, int stop) {
    return of(source, start).errors().stream()
        .min(Comparator.comparingInt(error -> error.span().start()))
        .orElseGet(() -> SyntaxErrors.earlyEnd(source, stop));
  }

  boolean explains(int offset) {
    return repairs.stream().anyMatch(repair -> repair.start() == offset);
  }
}
