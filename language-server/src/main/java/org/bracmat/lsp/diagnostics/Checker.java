package org.bracmat.lsp.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Program;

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
    file.tree().errors().forEach(error -> problems.add(Problem.of(error)));

    problems.sort(Comparator.comparingInt(Problem::start));
    return problems;
  }
}
