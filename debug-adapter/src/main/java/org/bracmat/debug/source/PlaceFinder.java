package org.bracmat.debug.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bracmat.runtime.Site;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds what can become a step or a sub-pattern when a statement runs. */
final class PlaceFinder {
  private enum Role {
    STEPS,
    CODE,
    PATTERN
  }

  private record Task(Term term, Role role, int unit) {}

  private final List<Place> places = new ArrayList<>();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private int units;

  List<Place> places() {
    return places;
  }

  void addStatement(Term statement) {
    visit(statement, Role.STEPS, 0);
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      switch (task.role()) {
        case STEPS -> steps(task.term(), task.unit());
        case CODE -> code(task.term(), task.unit());
        case PATTERN -> pattern(task.term(), task.unit());
      }
    }
  }

  private void visit(Term term, Role role, int unit) {
    tasks.push(new Task(term, role, unit));
  }

  private void steps(Term term, int unit) {
    if (Site.isStep(term)) {
      Term body = term instanceof Cell cell ? bodyOf(cell.right()) : null;
      // With a plain atom for a body, it is more likely a pair of values.
      add(term, true, unit, body == null || body.isFinished() ? null : body.span());
    }
    code(term, unit);
  }

  private void code(Term term, int unit) {
    if (!(term instanceof Node node)) {
      return;
    }
    Role operands = node.is(Operator.AND) || node.is(Operator.OR) ? Role.STEPS : Role.CODE;
    visit(node.left(), operands, unit);
    if (node.is(Operator.QUOTE) && node.left() instanceof Atom name && name.text().equals("whl")) {
      visit(node.right(), Role.STEPS, unit);
    } else if (node.is(Operator.QUOTE) || node.is(Operator.EQUALS)) {
      stored(node.right(), ++units);
    } else {
      visit(node.right(), node.is(Operator.MATCH) ? Role.PATTERN : operands, unit);
    }
  }

  /** Only its use tells whether a stored expression is code or a pattern, so it may be both. */
  private void stored(Term value, int unit) {
    Term body = bodyOf(value);
    if (body != null) {
      visit(body, Role.STEPS, unit);
    } else if (value instanceof Cell
        || (value instanceof Node list && list.left() instanceof Cell)) {
      visit(value, Role.CODE, unit);
    } else if (value instanceof Node || value.has(Marks.PRINTED)) {
      visit(value, Role.STEPS, unit);
      visit(value, Role.PATTERN, unit);
    }
  }

  private void pattern(Term term, int unit) {
    Shape shape = Shape.of(term);
    if (!shape.hasParts() || term.has(Marks.PRINTED)) {
      add(term, false, unit, null);
    }
    if (term instanceof Node node && shape.hasParts()) {
      visit(node.left(), Role.PATTERN, unit);
      visit(node.right(), shape == Shape.ACTION ? Role.STEPS : Role.PATTERN, unit);
    } else if (!(term instanceof Cell)) {
      code(term, unit);
    }
  }

  private static @Nullable Term bodyOf(Term value) {
    if (!(value instanceof Node pair) || !pair.is(Operator.DOT)) {
      return null;
    }
    boolean declaresNames = Lists.leaves(pair.left()).stream().allMatch(a -> a.prefixes() == 0);
    return declaresNames ? pair.right() : null;
  }

  private void add(Term term, boolean isStep, int unit, @Nullable Span body) {
    Span span = term.span();
    if (span != null && span.end() > span.start()) {
      places.add(new Place(span, isStep, unit, body));
    }
  }
}
