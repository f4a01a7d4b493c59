package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Operator.COMMA;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;

/** A call of a name, with an offset that lies in its argument. */
record CallSite(Program program, Occurrence target, Expression argument, int offset) {
  /** These take anything else than a comma for a part of their first argument. */
  private static final Set<String> NEED_COMMAS = Set.of("put", "out", "lst", "cat", "new");

  /** A word that means something as an argument. */
  record SpecialWord(String name, Entry entry) {}

  static Optional<CallSite> innermost(Program program, int offset) {
    return around(program, offset).findFirst();
  }

  /** Returns the calls from the inside out, as far as the function in which they stand. */
  static Stream<CallSite> around(Program program, int offset) {
    List<Expression> path = program.main().tree().pathTo(offset);
    Definition function = program.main().contextAt(offset).function();
    int boundary = function == null || function.name().isEmpty() ? 0 : function.start();
    return IntStream.range(0, path.size())
        .mapToObj(i -> path.get(path.size() - 1 - i))
        .takeWhile(expression -> expression.start() >= boundary)
        .flatMap(expression -> of(expression, program, offset).stream());
  }

  Optional<Entry> entry() {
    return BuiltIns.entryOf(target, program);
  }

  /** Returns which of the parts that a separator makes holds the offset. */
  int index(Predicate<Operator> separates) {
    if (!(Shapes.bare(argument) instanceof Chain chain && separates.test(chain.operator()))) {
      return 0;
    }
    int index = 0;
    while (index < chain.operands().size() - 1 && chain.operatorStart(index) < offset) {
      index++;
    }
    return index;
  }

  /** Returns the options, or the built-in classes, that may stand at the offset. */
  List<SpecialWord> wordsAllowed() {
    Entry entry = entry().orElse(null);
    if (entry == null) {
      return List.of();
    }
    boolean needsCommas = NEED_COMMAS.contains(entry.name());
    int index = index(operator -> needsCommas ? operator == COMMA : Shapes.isSeparator(operator));
    if (entry.name().equals("new") && index == 0) {
      return words(Kind.CLASS, Catalogue.standard().names(Kind.CLASS));
    }
    boolean takesMany = entry.forms().stream().anyMatch(form -> form.contains("options"));
    boolean isOption = takesMany ? index >= entry.firstOption() : index == entry.firstOption();
    return isOption ? words(Kind.OPTION, entry.options()) : List.of();
  }

  private static List<SpecialWord> words(Kind kind, Collection<String> names) {
    return names.stream()
        .map(name -> new SpecialWord(name, Catalogue.standard().find(kind, name).orElseThrow()))
        .toList();
  }

  private static Optional<CallSite> of(Expression expression, Program program, int offset) {
    if (!(expression instanceof Chain whole && whole.operator().isCall())) {
      return Optional.empty();
    }
    Chain call = whole;
    while (call.operands().size() > 2 && call.operatorEnd(1) <= offset) {
      call = (Chain) call.rest();
    }
    Expression argument = call.rest();
    boolean past = argument instanceof Group group && group.isClosed() && offset > group.close();
    Occurrence target = program.main().occurrenceAt(Shapes.lastWord(call.first()).textStart());
    return offset < call.operatorEnd(0) || past || target == null || target.access() != Access.CALL
        ? Optional.empty()
        : Optional.of(new CallSite(program, target, argument, offset));
  }
}
