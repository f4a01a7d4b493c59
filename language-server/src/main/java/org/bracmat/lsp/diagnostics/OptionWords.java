package org.bracmat.lsp.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Finds misspelt option words, which the built-in functions ignore or take for data. */
final class OptionWords {
  /** These write whatever is no option, so only a near miss is a mistake. */
  private static final Set<String> WRITERS = Set.of("put", "out", "lst");

  private final Program program;
  private final Consumer<Problem> report;

  private OptionWords(Program program, Consumer<Problem> report) {
    this.program = program;
    this.report = report;
  }

  static void check(Program program, Consumer<Problem> report) {
    OptionWords checker = new OptionWords(program, report);
    Map<String, Entry> functions = new HashMap<>();
    for (Entry entry : Catalogue.standard().entries()) {
      if (!entry.options().isEmpty()) {
        functions.put(entry.name(), entry);
      }
    }
    for (Call call : program.main().calls()) {
      Entry entry = functions.get(call.name());
      if (entry != null && checker.calls(call, entry)) {
        checker.options(call, entry);
      }
    }
  }

  private boolean calls(Call call, Entry entry) {
    Occurrence target = requireNonNull(call.target());
    if (call.context().ufp() || !program.definitionsOf(target).isEmpty()) {
      return false;
    }
    return target.isMember() == (entry.kind() == Kind.UFP_METHOD);
  }

  private void options(Call call, Entry entry) {
    if (WRITERS.contains(entry.name())) {
      writerOptions(call, entry);
      return;
    }
    List<Expression> arguments = Shapes.arguments(call.argument());
    int first = Math.min(Math.max(entry.firstOption(), 0), arguments.size());
    // These have one option, and other arguments after it.
    boolean single = entry.name().equals("fil") || entry.kind() == Kind.UFP_METHOD;
    int last = single ? Math.min(first + 1, arguments.size()) : arguments.size();
    if (Dots.splitsFileName(call)) {
      return;
    }
    for (Expression argument : arguments.subList(first, last)) {
      for (Word word : words(argument)) {
        if (!entry.options().contains(word.text())) {
          unknown(
              word,
              entry,
              Spelling.nearest(word.text(), entry.options(), word.text().length() > 1 ? 1 : 0));
        }
      }
    }
  }

  private void writerOptions(Call call, Entry entry) {
    List<Expression> arguments = Shapes.operands(call.argument(), Operator.COMMA);
    for (int i = 1; i < arguments.size(); i++) {
      boolean mayBeFileName = i == 1 && arguments.size() > 2;
      for (Word word : words(arguments.get(i))) {
        String text = word.text();
        if (entry.options().contains(text)) {
          continue;
        }
        boolean upperCase = text.length() > 2 && text.chars().allMatch(Character::isUpperCase);
        String meant = Spelling.nearest(text, entry.options(), upperCase ? 1 : 0);
        if (meant != null && (upperCase || !mayBeFileName) && !isQuoted(word)) {
          unknown(word, entry, meant);
        } else if (i > 1 && hasOption(arguments, entry)) {
          unknown(word, entry, Spelling.nearest(text, entry.options(), 2));
        }
      }
    }
  }

  private boolean isQuoted(Word word) {
    return program.main().source().text().charAt(word.textStart()) == '"';
  }

  private static boolean hasOption(List<Expression> arguments, Entry entry) {
    return arguments.stream()
        .skip(2)
        .flatMap(argument -> words(argument).stream())
        .anyMatch(word -> entry.options().contains(word.text()));
  }

  private void unknown(Word word, Entry entry, @Nullable String meant) {
    String message = Wording.code(word.text()) + " is no option of " + Wording.code(entry.name());
    report.accept(
        meant == null
            ? Rule.UNKNOWN_OPTION.at(word.start(), word.end(), message)
            : Wording.didYouMean(
                Rule.UNKNOWN_OPTION, word.start(), word.end(), message, Atoms.spell(meant)));
  }

  /** Returns the atoms of a list that are written out. */
  private static List<Word> words(Expression argument) {
    List<Word> words = new ArrayList<>();
    if (Shapes.bare(argument) instanceof Chain list && Shapes.isSeparator(list.operator())) {
      list.operands().forEach(operand -> words.addAll(words(operand)));
    } else if (Shapes.bare(argument) instanceof Word word
        && word.prefixes() == 0
        && !word.text().isEmpty()) {
      words.add(word);
    }
    return words;
  }
}
