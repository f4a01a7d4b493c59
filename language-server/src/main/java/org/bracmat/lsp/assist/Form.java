package org.bracmat.lsp.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a function.
 *
 * @param separator the operator between the parts of the argument, if it has several
 */
public record Form(String label, List<Part> parts, @Nullable Operator separator) {
  private static final int MOST_FORMS = 6;
  private static final int MOST_PARTS = 16;
  private static final int LONGEST_PART = 60;

  /** Where a part of the argument stands in the label. */
  public record Part(int start, int end) {}

  static List<Form> of(Entry entry) {
    return entry.forms().stream().map(Form::parse).toList();
  }

  /** Returns the forms that a function's matches of {@code !arg} reveal; at least one. */
  static List<Form> of(Definition function) {
    String name = function.isMember() ? "(" + path(function) + ")" : Spelling.name(function.name());
    if (function.isUfp()) {
      return List.of(joined(name, parameters(function), Operator.COMMA));
    }
    // Once `arg` is assigned to, a match of it says nothing about the call.
    int reassigned =
        usesOfArgument(function)
            .filter(use -> use.access() == Access.WRITE)
            .mapToInt(Occurrence::start)
            .findFirst()
            .orElse(function.end());
    List<Form> forms =
        function.argumentPatterns().stream()
            .filter(pattern -> pattern.start() < reassigned)
            .flatMap(pattern -> Shapes.operands(withoutCode(pattern), Operator.OR).stream())
            .map(pattern -> ofPattern(name, withoutCode(pattern), function.file().source()))
            .distinct()
            .limit(MOST_FORMS)
            .toList();
    if (!forms.isEmpty()) {
      return forms;
    }
    boolean takesArgument = usesOfArgument(function).findAny().isPresent();
    return List.of(joined(name, takesArgument ? List.of("arg") : List.of(), null));
  }

  private static Form parse(String form) {
    Expression whole =
        DocumentParser.parse(Source.ofText("", form)).statements().get(0).expression();
    Expression argument = Shapes.bare(((Chain) whole).rest());
    if (argument instanceof Chain chain && Shapes.isSeparator(chain.operator())) {
      return new Form(form, chain.operands().stream().map(Form::part).toList(), chain.operator());
    }
    return new Form(form, Shapes.isNil(argument) ? List.of() : List.of(part(argument)), null);
  }

  private static Part part(Expression expression) {
    return new Part(expression.start(), expression.end());
  }

  private static Form ofPattern(String name, Expression pattern, Source source) {
    if (pattern instanceof Chain chain && Shapes.isSeparator(chain.operator())) {
      List<String> parts = new ArrayList<>();
      for (Expression part : chain.operands()) {
        if (parts.size() == MOST_PARTS) {
          parts.add(Spelling.CUT);
          break;
        }
        parts.add(Spelling.shape(part, source, LONGEST_PART));
      }
      return joined(name, parts, chain.operator());
    }
    List<String> whole = List.of(Spelling.shape(pattern, source, LONGEST_PART));
    return joined(name, whole, pattern instanceof Chain chain ? chain.operator() : null);
  }

  private static Form joined(String name, List<String> texts, @Nullable Operator separator) {
    StringBuilder label = new StringBuilder(name).append(separator == null ? "$" : "$(");
    List<Part> parts = new ArrayList<>();
    for (String text : texts) {
      label.append(parts.isEmpty() || separator == null ? "" : separator.symbol());
      parts.add(new Part(label.length(), label.length() + text.length()));
      label.append(text);
    }
    return new Form(label.append(separator == null ? "" : ")").toString(), parts, separator);
  }

  private static Expression withoutCode(Expression pattern) {
    return Shapes.bare(Shapes.operands(pattern, Operator.AND).get(0));
  }

  private static String path(Definition method) {
    Definition owner = method.owner();
    String head = owner == null || owner.name().isEmpty() ? "its" : Spelling.name(owner.name());
    return head + "." + Spelling.name(method.name());
  }

  private static List<String> parameters(Definition unit) {
    return unit.locals().stream()
        .filter(local -> local.access() == Access.DECLARE)
        .map(local -> Spelling.name(local.name()))
        .toList();
  }

  private static Stream<Occurrence> usesOfArgument(Definition function) {
    List<Occurrence> all = function.file().occurrences();
    int first = SyntaxTree.lastFrom(all, Occurrence::start, function.start()) + 1;
    return all.subList(first, all.size()).stream()
        .takeWhile(use -> use.start() < function.end())
        .filter(use -> use.name().equals("arg") && use.context().function() == function);
  }
}
