package org.bracmat.lsp.analysis;

import java.util.List;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.Word;
import org.bracmat.term.Handover;
import org.jspecify.annotations.Nullable;

/** The one walk over a syntax tree, in order of position, that gives each expression its role. */
final class Walker {
  private final FileModel model;
  private final Recorder record;
  private final CellWalker cells;
  private final CallWalker calls;

  Walker(FileModel model) {
    this.model = model;
    this.record = new Recorder(model);
    this.cells = new CellWalker(this, record, new UfpUnits(model.tree()));
    this.calls = new CallWalker(this, cells, record, model);
  }

  void walk() {
    for (Statement statement : model.tree().statements()) {
      visit(statement.expression(), Context.TOP_LEVEL);
    }
    calls.recogniseIndexing();
  }

  /** Visits an expression whose context differs from that around it. */
  void enter(Expression expression, Context context) {
    within(expression, context, () -> visit(expression, context));
  }

  void within(Expression expression, Context context, Runnable walk) {
    model.regions().enter(expression, context);
    walk.run();
    model.regions().leave();
  }

  void visit(Expression expression, Context context) {
    if (expression instanceof Word word) {
      word(word, word.prefixes(), context);
    } else if (expression instanceof Group group) {
      group(group, context);
    } else {
      chain((Chain) expression, context);
    }
  }

  void visitAll(List<Expression> expressions, Context context) {
    for (int i = 0; i < expressions.size(); i++) {
      visit(expressions.get(i), context);
    }
  }

  void operation(Chain chain, Context context) {
    model.operations().add(new Operation(chain, context));
  }

  /** Visits an expression that is taken as a name, and returns that name if it is written out. */
  @Nullable Occurrence designator(Expression expression, Access access, Context context) {
    Word name = Shapes.literal(expression);
    if (name != null) {
      return record.variable(name, access, context);
    }
    Chain path = Shapes.chain(expression, Operator.DOT);
    if (path != null && !context.ufp()) {
      return memberPath(path, access, context);
    }
    if (Shapes.contents(expression) == null && lambdaOf(Shapes.bare(expression)) == null) {
      record.computed(expression, access, context);
    }
    enter(expression, context.as(Role.CODE));
    return null;
  }

  private @Nullable Occurrence memberPath(Chain path, Access access, Context context) {
    Occurrence holder = null;
    if (Shapes.bare(path.first()) instanceof Word head) {
      holder = record.variable(head, Access.READ, context);
    } else {
      enter(path.first(), context.as(Role.CODE));
    }
    List<Expression> steps = path.operands();
    for (int i = 1; i < steps.size(); i++) {
      Access stepAccess = i == steps.size() - 1 ? access : Access.READ;
      Word step = Shapes.literal(steps.get(i));
      if (step == null) {
        record.computed(steps.get(i), Access.READ, context);
        enter(steps.get(i), context.as(Role.CODE));
        holder = null;
      } else if (!step.text().isEmpty()) {
        holder = record.member(step, stepAccess, context, holder);
      }
    }
    return holder != null && holder.isMember() ? holder : null;
  }

  private void word(Word word, int prefixes, Context context) {
    boolean assigns = (prefixes & Prefixes.ASSIGN) != 0;
    if ((prefixes & Prefixes.LOOKUP) != 0) {
      record.variable(word, Access.READ, context);
      if (!word.text().isEmpty() && (assigns || (prefixes & Prefixes.LOOKUP_TWICE) != 0)) {
        record.computed(word, assigns ? Access.WRITE : Access.READ, context);
      }
    } else if (assigns) {
      record.variable(word, Access.WRITE, context);
    } else if (!Shapes.isDigits(word.text())) {
      record.variable(word, Access.MENTION, context);
    }
  }

  private void group(Group group, Context context) {
    int prefixes = group.prefixes();
    if (prefixes == 0) {
      visit(group.inner(), context);
      return;
    }
    Expression inner = Shapes.bare(group.inner());
    Chain lambda = lambdaOf(group);
    if (inner instanceof Word word) {
      word(word, word.prefixes() ^ prefixes, context);
    } else if (lambda != null) {
      cells.lambda(group, lambda, context);
    } else if (inner instanceof Chain chain && chain.operator() == Operator.MATCH) {
      boolean computed = (prefixes & Prefixes.POSITION) != 0;
      Context where = computed ? context.as(Role.CODE) : context;
      within(chain, where, () -> match(chain, where, Handover.marksStringMatch(prefixes)));
    } else if ((prefixes & Shapes.VARIABLE_PREFIXES) != 0) {
      boolean writes = (prefixes & Shapes.VARIABLE_PREFIXES) == Prefixes.ASSIGN;
      designator(inner, writes ? Access.WRITE : Access.READ, context);
    } else if ((prefixes & Prefixes.POSITION) != 0) {
      enter(inner, context.as(Role.CODE));
    } else {
      visit(inner, context);
    }
  }

  /** Returns the {@code x.BODY} of {@code /('(x.BODY))}, or else null. */
  private static @Nullable Chain lambdaOf(Expression expression) {
    if (expression instanceof Group group && group.prefixes() == Prefixes.FRACTION) {
      Chain quote = Shapes.chain(group.inner(), Operator.QUOTE);
      Expression contents = quote == null ? null : Shapes.contents(quote);
      Chain dot = contents == null ? null : Shapes.chain(contents, Operator.DOT);
      return dot != null && Shapes.literal(dot.first()) != null ? dot : null;
    }
    return null;
  }

  private void chain(Chain chain, Context context) {
    switch (chain.operator()) {
      case EQUALS -> cells.cell(chain, context);
      case DOLLAR, QUOTE -> calls.call(chain, context);
      case MATCH -> match(chain, context, false);
      default -> {
        operation(chain, context);
        if (chain.operator() == Operator.AND && context.role().isPattern()) {
          visit(chain.first(), context);
          enter(chain.rest(), context.as(Role.CODE));
        } else {
          visitAll(chain.operands(), context);
        }
      }
    }
  }

  private void match(Chain chain, Context context, boolean inString) {
    Expression subject = chain.first();
    visit(subject, context);
    if (context.role().isPattern()) {
      enter(chain.rest(), inString ? context.as(Role.STRING_PATTERN) : context);
      return;
    }
    Definition function = context.function();
    if (function != null && isArgument(subject)) {
      function.argumentPatterns().add(chain.operands().get(1));
    }
    Context pattern = context.as(inString ? Role.STRING_PATTERN : Role.TREE_PATTERN);
    model.regions().enter(chain.rest(), pattern);
    for (int i = 1; i < chain.operands().size(); i++) {
      visit(chain.operands().get(i), pattern);
      noteAssignment(subject, chain.operands().get(i));
    }
    model.regions().leave();
  }

  private static boolean isArgument(Expression subject) {
    return subject instanceof Word word
        && word.prefixes() == Prefixes.LOOKUP
        && word.text().equals("arg");
  }

  /** Remembers the subject if the pattern just visited does nothing but assign it. */
  private void noteAssignment(Expression subject, Expression pattern) {
    boolean assigns =
        pattern instanceof Word word
            ? word.prefixes() == Prefixes.ASSIGN
            : pattern instanceof Group group && group.prefixes() == Prefixes.ASSIGN;
    List<Occurrence> occurrences = model.occurrences();
    if (assigns && !occurrences.isEmpty()) {
      Occurrence last = occurrences.get(occurrences.size() - 1);
      if (last.access == Access.WRITE && last.word() == Shapes.lastWord(pattern)) {
        last.assignedValue = subject;
      }
    }
  }
}
