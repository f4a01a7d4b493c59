package org.bracmat.lsp.format;

import static org.bracmat.lsp.analysis.Shapes.unwrapped;
import static org.bracmat.lsp.format.Syntax.descendants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.format.FormatOptions.LineWidth;
import org.bracmat.print.Width;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * The width of each statement. A program that rewrites its own file says in its calls of {@code
 * lst} which width it will get, and those can differ from one definition to the next.
 */
final class Widths {
  /** A call of {@code lst} with options; an empty name stands for all variables. */
  private record Call(List<String> names, boolean wide, boolean writesThisFile) {}

  private final Map<String, Width> byName = new HashMap<>();
  private Width others;

  private Widths(Width others) {
    this.others = others;
  }

  static Widths of(SyntaxTree tree, LineWidth setting) {
    var widths = new Widths(setting == LineWidth.WIDE ? Width.WIDE : Width.NARROW);
    if (setting == LineWidth.AUTO && tree.source().text().contains("WYD")) {
      ownCalls(tree).forEach(widths::follow);
    }
    return widths;
  }

  Width of(Statement statement) {
    String name = definedBy(statement);
    return name == null ? others : byName.getOrDefault(name, others);
  }

  private void follow(Call call) {
    for (String name : call.names) {
      if (call.wide || !byName.containsKey(name)) {
        byName.put(name, call.wide ? Width.WIDE : Width.NARROW);
      }
    }
    if (call.wide) {
      others = Width.WIDE;
    }
  }

  /** The calls that write a file of this name; without any, those that list what it defines. */
  private static List<Call> ownCalls(SyntaxTree tree) {
    List<Call> calls = new ArrayList<>();
    Set<String> defined = new HashSet<>(Set.of(""));
    for (Statement statement : tree.statements()) {
      String name = definedBy(statement);
      if (name != null) {
        defined.add(name);
      }
      for (Expression expression : descendants(statement.expression())) {
        List<Expression> arguments = argumentsOfLst(expression);
        if (!arguments.isEmpty()) {
          calls.add(call(arguments, fileName(tree.source().name())));
        }
      }
    }
    List<Call> byFile = calls.stream().filter(Call::writesThisFile).toList();
    return !byFile.isEmpty()
        ? byFile
        : calls.stream().filter(call -> call.names.stream().anyMatch(defined::contains)).toList();
  }

  private static Call call(List<Expression> arguments, String thisFile) {
    boolean wide =
        arguments.stream().skip(1).anyMatch(argument -> literals(argument).contains("WYD"));
    boolean writesThisFile =
        unwrapped(arguments.get(1)) instanceof Word file && fileName(file.text()).equals(thisFile);
    Expression listed = unwrapped(arguments.get(0));
    boolean computed = listed instanceof Chain chain && chain.operator().isCall();
    return new Call(computed ? List.of() : literals(listed), wide, writesThisFile);
  }

  /** Empty for anything but a call of {@code lst} with a comma list. */
  private static List<Expression> argumentsOfLst(Expression expression) {
    Expression argument = expression instanceof Chain ? Shapes.argumentOf("lst", expression) : null;
    Chain list = argument == null ? null : Shapes.chain(argument, Operator.COMMA);
    return list == null ? List.of() : list.operands();
  }

  private static @Nullable String definedBy(Statement statement) {
    return unwrapped(statement.expression()) instanceof Chain chain
            && chain.operator() == Operator.EQUALS
            && unwrapped(chain.operands().get(0)) instanceof Word name
        ? name.text()
        : null;
  }

  private static List<String> literals(Expression expression) {
    var texts = new ArrayList<String>();
    for (Expression part : descendants(expression)) {
      if (part instanceof Word word && word.prefixes() == 0) {
        texts.add(word.text());
      }
    }
    return texts;
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
