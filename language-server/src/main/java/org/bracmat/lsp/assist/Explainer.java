package org.bracmat.lsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Markup;
import org.bracmat.lsp.docs.Prose;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/** Builds one {@link Explanation}, of bounded size. */
final class Explainer {
  private static final int MOST_NODES = 2000;
  private static final int MOST_LEVELS = 60;
  private static final int LONGEST_TEXT = 60;

  private final Program program;
  private final FileModel model;
  private final Source source;
  private int nodesLeft = MOST_NODES;

  /** A selection may take only some of the operands of a chain. */
  private int from;

  private int to = Integer.MAX_VALUE;

  Explainer(Program program) {
    this.program = program;
    this.model = program.main();
    this.source = model.source();
  }

  Optional<Explanation> explain(int start, int end) {
    boolean cursor = start >= end;
    int first = cursor ? start : firstOfCode(start, end);
    int last = cursor ? start : Math.max(first, Typing.beforeBlanks(source, end));
    List<Statement> statements =
        model.tree().statements().stream()
            .filter(
                each ->
                    each.start() < last && first < each.end() && !Shapes.isNil(each.expression()))
            .toList();
    if (!cursor && statements.size() > 1) {
      List<Explanation> parts =
          all(statements.stream().map(Statement::expression).toList(), i -> "", 1);
      return Optional.of(new Explanation("runs these statements in turn", "", first, last, parts));
    }
    if (!cursor && statements.size() == 1) {
      from = Math.max(first, statements.get(0).start());
      to = Math.min(last, statements.get(0).expression().end());
    }
    return selected(cursor ? start : from, cursor ? start : to, cursor)
        .map(expression -> node(expression, "", 0));
  }

  private int firstOfCode(int start, int end) {
    return IntStream.range(start, end)
        .filter(i -> source.text().charAt(i) > ' ')
        .findFirst()
        .orElse(end);
  }

  /** At a cursor, a lone word would be little to explain, so what it is part of is taken. */
  private Optional<Expression> selected(int start, int end, boolean cursor) {
    List<Expression> around =
        model.tree().pathTo(start).stream().filter(node -> node.end() >= end).toList();
    int index = around.size() - 1;
    if (cursor && index > 0 && around.get(index) instanceof Word) {
      index--;
    }
    if (index > 0 && around.get(index - 1) instanceof Group group && isStringMatch(group)) {
      index--;
    }
    return index < 0 || Shapes.isNil(around.get(index))
        ? Optional.empty()
        : Optional.of(around.get(index));
  }

  private Explanation node(Expression written, String role, int level) {
    nodesLeft--;
    Expression expression = Shapes.isNil(written) ? written : Shapes.bare(written);
    Prose does;
    List<Explanation> children = List.of();
    if (expression instanceof Chain whole) {
      Chain chain = selectedPart(whole);
      expression = chain;
      OperatorWords words = OperatorWords.of(chain, model);
      does = Prose.of(words.does());
      children = operands(chain, words, level);
    } else if (Shapes.bare(expression) instanceof Word word) {
      does = ofWord(word);
    } else {
      Group group = (Group) expression;
      does = new Prefixed(group, source).reading(model.contextOf(group).role());
      children = inside(group, level);
    }
    String label = (role.isEmpty() ? "" : role + ": ") + Markup.PLAIN.paragraph(does);
    String text = Spelling.of(expression, source, LONGEST_TEXT);
    return new Explanation(label, text, expression.start(), expression.end(), children);
  }

  private Chain selectedPart(Chain chain) {
    List<Expression> operands = chain.operands();
    int first = Math.max(0, SyntaxTree.lastFrom(operands, Expression::start, from));
    int last = SyntaxTree.lastFrom(operands, Expression::start, to);
    from = 0;
    to = Integer.MAX_VALUE;
    return first < last ? chain.part(first, last + 1) : chain;
  }

  private List<Explanation> inside(Group group, int level) {
    from = 0;
    to = Integer.MAX_VALUE;
    if (isStringMatch(group) && Shapes.bare(group.inner()) instanceof Chain match) {
      return operands(match, OperatorWords.of(match, model), level);
    }
    return all(List.of(group.inner()), i -> "", level + 1);
  }

  private List<Explanation> operands(Chain chain, OperatorWords words, int level) {
    List<Expression> operands =
        words.flat() ? chain.operands() : List.of(chain.first(), chain.rest());
    if (words.special()) {
      // The empty operand of an object, a macro or a member path is only notation.
      List<Expression> written = operands.stream().filter(each -> !Shapes.isNil(each)).toList();
      return all(
          written, i -> written.get(i) == chain.first() ? words.left() : words.right(), level + 1);
    }
    return all(operands, i -> i == 0 ? words.left() : words.right(), level + 1);
  }

  private List<Explanation> all(
      List<Expression> expressions, IntFunction<String> roleOf, int level) {
    List<Explanation> explained = new ArrayList<>();
    for (int i = 0; i < expressions.size(); i++) {
      if (nodesLeft <= 0 || level > MOST_LEVELS) {
        int start = expressions.get(i).start();
        int end = expressions.get(expressions.size() - 1).end();
        explained.add(
            new Explanation(
                "select this part to have it explained", Spelling.CUT, start, end, List.of()));
        break;
      }
      explained.add(node(expressions.get(i), roleOf.apply(i), level));
    }
    return explained;
  }

  private Prose ofWord(Word word) {
    Prefixed prefixed = new Prefixed(word, source);
    Occurrence name = model.occurrenceAt(word.textStart());
    if (name == null || name.word() != word || word.prefixes() != 0) {
      return prefixed.reading(model.contextOf(word).role());
    }
    Optional<Entry> entry = BuiltIns.entryOf(name, program);
    if (entry.isPresent()) {
      String summary = entry.get().summary();
      String phrase =
          summary.substring(0, 1).toLowerCase(Locale.ROOT)
              + summary.substring(1, summary.length() - 1);
      return Prose.of(phrase);
    }
    return switch (name.access()) {
      case MENTION -> prefixed.reading(name.context().role());
      case DECLARE -> Prose.of("declares the local variable {}", prefixed.spelling());
      case CALL ->
          Prose.of(
              name.isMember() ? "is the method {}" : "is the function {}", prefixed.spelling());
      default ->
          Prose.of(
              name.isMember() ? "is the member {}" : "is the variable {}", prefixed.spelling());
    };
  }

  private boolean isStringMatch(Group group) {
    return new Prefixed(group, source).isStringMatch();
  }
}
