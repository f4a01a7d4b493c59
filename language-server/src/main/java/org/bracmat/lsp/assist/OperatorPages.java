package org.bracmat.lsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.EntryPages;
import org.bracmat.lsp.docs.Page;
import org.bracmat.lsp.docs.Prose;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;

/** Describes one operator: what it does here, what its operands are, and what it comes to. */
final class OperatorPages {
  private static final int LONGEST_OPERAND = 60;
  private static final int LONGEST_GROUPING = 100;

  private OperatorPages() {}

  /**
   * Returns the page for an operator of a chain.
   *
   * @param path the expressions around it, from the outermost to the chain itself
   */
  static Page of(List<Expression> path, int index, FileModel model) {
    Chain whole = (Chain) path.get(path.size() - 1);
    Chain node = whole.part(index, whole.operands().size());
    Context context = model.contextOf(node);
    Source source = model.source();
    List<Prose> facts = new ArrayList<>();
    facts.add(Prose.labelled("Left", operand(node.first(), source)));
    facts.add(Prose.labelled("Right", operand(node.rest(), source)));
    grouping(path, source).ifPresent(facts::add);
    if (!context.role().isPattern() && !context.ufp()) {
      value(path, source).ifPresent(facts::add);
    }
    OperatorWords words = OperatorWords.of(node, model);
    if (words.special()) {
      facts.add(EntryPages.rank(node.operator()));
      Prose sign =
          node.operator() == Operator.BLANK
              ? Prose.of("The blank")
              : Prose.code(node.operator().symbol());
      return new Page().paragraph(sign.then(" here " + words.does() + ".")).list(facts);
    }
    Entry entry = Catalogue.standard().operator(node.operator(), context.role().isPattern());
    Prefixed around = new Prefixed(path.get(Math.max(path.size() - 2, 0)), source);
    Prose meaning =
        index == 0 && around.isStringMatch()
            ? Prose.of("With the `@` in front, it ").then(around.reading(context.role())).then(".")
            : Prose.of(entry.summary());
    return new Page()
        .paragraph(EntryPages.heading(entry))
        .paragraph(meaning)
        .append(EntryPages.details(entry, facts));
  }

  private static Prose operand(Expression operand, Source source) {
    return Shapes.isNil(operand)
        ? Prose.of("the empty atom")
        : Prose.code(Spelling.of(operand, source, LONGEST_OPERAND));
  }

  /** Shows the implied parentheses of as much around the operator as fits, up to written ones. */
  private static Optional<Prose> grouping(List<Expression> path, Source source) {
    String shown = "";
    for (int i = path.size() - 1; i >= 0 && path.get(i) instanceof Chain chain; i--) {
      String grouped = Spelling.grouped(chain, source, LONGEST_GROUPING);
      if (grouped.endsWith(Spelling.CUT)) {
        break;
      }
      shown = grouped.equals(Spelling.of(chain, source, LONGEST_GROUPING)) ? "" : grouped;
    }
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(Prose.labelled("Groups as", Prose.code(shown)));
  }

  /** Gives the value of the largest constant expression that the operator is part of. */
  private static Optional<Prose> value(List<Expression> path, Source source) {
    Expression constant = null;
    for (int i = path.size() - 1; i >= 0 && ConstantAlgebra.isConstant(path.get(i)); i--) {
      constant = Shapes.bare(path.get(i));
    }
    if (constant == null) {
      return Optional.empty();
    }
    Prose expression = Prose.code(Spelling.of(constant, source, LONGEST_OPERAND));
    return Optional.of(
        Prose.labelled("Value", expression.then(" ").then(ConstantAlgebra.outcome(constant))));
  }
}
