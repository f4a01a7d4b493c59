package org.bracmat.lsp.diagnostics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxTree;

/** Runs every check on a program's main file. */
public final class Checker {
  private Checker() {}

  /**
   * Returns the problems that are not silenced, in order of position.
   *
   * @param disabled the codes that a setting silences
   */
  public static List<Problem> check(Program program, Set<String> disabled) {
    FileModel file = program.main();
    List<Problem> problems = new ArrayList<>();
    UndefinedNames.check(program, problems::add);
    Calls.check(program, problems::add);
    OptionWords.check(program, problems::add);
    Dots.check(program, problems::add);

    Locals.check(program, problems::add);

    List<Problem> dead = new ArrayList<>();
    DeadCode.check(file, dead::add);
    BitSet neverRuns = new BitSet();
    dead.forEach(code -> neverRuns.set(code.start(), code.end()));
    problems.removeIf(problem -> neverRuns.get(problem.start()));
    problems.addAll(dead);

    BitSet guessed = guessedText(file);
    problems.removeIf(problem -> guessed.get(problem.start()));
    file.tree().errors().forEach(error -> problems.add(Problem.of(error)));

    Silencing silencing = Silencing.in(file);
    problems.removeIf(problem -> disabled.contains(problem.code()) || silencing.hides(problem));
    problems.sort(Comparator.comparingInt(Problem::start));
    return List.copyOf(problems);
  }

  /**
   * Returns the text whose tree rests on a repair, where a warning would only echo the error: the
   * statement around each, but of a class only the one member.
   */
  private static BitSet guessedText(FileModel file) {
    BitSet guessed = new BitSet();
    List<Statement> statements = file.tree().statements();
    for (SyntaxError error : file.tree().errors()) {
      int place = error.repairs().isEmpty() ? error.span().start() : error.repairs().get(0).start();
      Definition member = null;
      for (Definition scope = file.contextAt(place).scope();
          scope != null;
          scope = scope.parent()) {
        if (scope.isMember() || (member == null && scope.kind() == Definition.Kind.CLASS)) {
          member = scope;
        }
      }
      if (member == null) {
        Statement statement =
            statements.get(Math.max(0, SyntaxTree.lastFrom(statements, Statement::start, place)));
        guessed.set(statement.start(), statement.end());
      } else if (member.isMember()) {
        guessed.set(member.start(), member.end());
      }
    }
    return guessed;
  }
}
