package org.bracmat.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.syntax.parse.StatementReader;
import org.bracmat.syntax.parse.TreeBuilder;

/** Shows trees as text: a chain in square brackets, an atom's text in angle quotes if it is odd. */
final class Trees implements TreeBuilder<String> {
  static SyntaxTree parse(String text) {
    return DocumentParser.parse(Source.ofText("test.bra", text));
  }

  /** Returns the tree that tools get. */
  static String shape(String text) {
    return parse(text).statements().stream().map(s -> show(s.expression())).collect(joining(";"));
  }

  /** Returns the statements that the interpreter gets. */
  static List<Reading<String>> readAll(String bytes) {
    return readAll(new StatementReader<>(Source.ofBytes("test.bra", bytes), 0, new Trees()));
  }

  static List<Reading<String>> readAll(StatementReader<String> reader) {
    List<Reading<String>> readings = new ArrayList<>();
    Reading<String> reading;
    do {
      reading = reader.next();
      readings.add(reading);
    } while (!reading.last());
    return readings;
  }

  static String shapeOf(List<Reading<String>> readings) {
    return readings.stream().map(Reading::tree).collect(joining(";"));
  }

  static <T> T onLargeStack(Callable<T> task) throws Exception {
    FutureTask<T> result = new FutureTask<>(task);
    new Thread(null, result, "deep", SyntaxTree.STACK_BYTES).start();
    return result.get();
  }

  static String show(Expression expression) {
    if (expression instanceof Word word) {
      return showWord(word.prefixes(), word.text());
    }
    if (expression instanceof Group group) {
      return showGroup(group.prefixes(), show(group.inner()));
    }
    Chain chain = (Chain) expression;
    return showChain(chain.operator(), chain.operands().stream().map(Trees::show).toList());
  }

  @Override
  public String word(int prefixes, String text, int start, int textStart, int end) {
    return showWord(prefixes, text);
  }

  @Override
  public String group(int prefixes, String inner, int start, int open, int close, int end) {
    return showGroup(prefixes, inner);
  }

  @Override
  public String chain(Operator operator, Operands<String> operands) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      items.add(operands.get(i));
    }
    return showChain(operator, items);
  }

  private static String showWord(int prefixes, String text) {
    return Prefixes.spell(prefixes) + (text.matches("\\w+") ? text : "«" + text + "»");
  }

  private static String showGroup(int prefixes, String inner) {
    return Prefixes.spell(prefixes) + "(" + inner + ")";
  }

  private static String showChain(Operator operator, List<String> items) {
    return "[" + String.join(operator.symbol(), items) + "]";
  }
}
