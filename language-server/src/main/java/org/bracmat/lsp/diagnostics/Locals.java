package org.bracmat.lsp.diagnostics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Name;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Word;

/** Finds where a function's list of locals and its body disagree. */
final class Locals {
  private record Assignment(Definition function, String name) {}

  private final Program program;
  private final FileModel file;
  private final Consumer<Problem> report;
  private final Map<String, Set<Occurrence>> inherited = new HashMap<>();

  private Locals(Program program, Consumer<Problem> report) {
    this.program = program;
    this.file = program.main();
    this.report = report;
  }

  static void check(Program program, Consumer<Problem> report) {
    Locals checker = new Locals(program, report);
    Set<Assignment> reported = new HashSet<>();
    for (Occurrence occurrence : program.main().occurrences()) {
      Context context = occurrence.context();
      Definition function = context.function();
      // A macro may fill in either the list or the body.
      if (function == null || context.macro() || context.ufp() || occurrence.isMember()) {
        continue;
      }
      if (occurrence.access() == Access.DECLARE && context.scope() == function) {
        checker.declaration(occurrence, function);
      } else if (isUndeclaredAssignment(occurrence)
          && reported.add(new Assignment(function, occurrence.name()))) {
        checker.undeclared(occurrence, function);
      }
    }
  }

  private static boolean isUndeclaredAssignment(Occurrence occurrence) {
    return occurrence.access().assigns()
        && occurrence.declaration() == null
        && !occurrence.isImplicit()
        && !occurrence.context().quoted();
  }

  private void declaration(Occurrence local, Definition function) {
    boolean remark = local.name().indexOf(' ') >= 0;
    if (local.declaration() == local
        && local.uses().isEmpty()
        && !remark
        && !isUsedElsewhere(local, function)) {
      report.accept(
          Rule.UNUSED_LOCAL.at(
              local, "the local " + Wording.code(local.name()) + " is never used", removal(local)));
    }
  }

  private boolean isUsedElsewhere(Occurrence local, Definition function) {
    Name name = program.name(local.name());
    return Occurrence.isImplicit(local.name())
        || local.assignedValue() != null
        || name.mentions().stream().anyMatch(mention -> mention.declaration() == local)
        || name.nonLocals().stream()
            .anyMatch(use -> use.context().quoted() || use.context().macro())
        || inherited.computeIfAbsent(local.name(), program::inheritedDeclarations).contains(local)
        || program.indirectNames().routeToLocals(List.of(local)) != null
        || runsFile(function);
  }

  /** A file that a function runs sees its locals. */
  private boolean runsFile(Definition function) {
    return file.includes().stream()
        .anyMatch(
            include ->
                include.runsCode()
                    && function.start() <= include.word().start()
                    && include.word().end() <= function.end());
  }

  /** Removes the name with one separator, unless a comment would go with that. */
  private Repair removal(Occurrence local) {
    Word word = local.word();
    List<Expression> path = file.tree().pathTo(word.start());
    int start = word.start();
    int end = word.end();
    if (path.size() > 1
        && path.get(path.size() - 2) instanceof Chain list
        && list.operator() != Operator.DOT) {
      int index = list.operands().indexOf(word);
      start = index > 0 ? list.operands().get(index - 1).end() : start;
      end = index > 0 ? end : list.operands().get(1).start();
    }
    boolean hasComment = file.source().text().substring(start, end).indexOf('{') >= 0;
    String title = "Remove " + Wording.code(local.name());
    return hasComment
        ? new Repair(title, word.start(), word.end(), "")
        : new Repair(title, start, end, "");
  }

  private void undeclared(Occurrence assignment, Definition function) {
    String shown = Wording.code(assignment.name());
    String whose = function.name().isEmpty() ? "this function" : Wording.code(function.name());
    report.accept(
        Rule.UNDECLARED_ASSIGNMENT.at(
            assignment,
            whose
                + " does not declare "
                + shown
                + ", so this changes a caller's variable or a global one",
            declaring(assignment, function)));
  }

  private Repair declaring(Occurrence assignment, Definition function) {
    Expression locals = Shapes.bare(((Chain) function.value()).first());
    String title = "Declare " + Wording.code(assignment.name()) + " as a local";
    String name = Atoms.spell(assignment.name());
    if (Shapes.isNil(locals)) {
      return new Repair(title, locals.start(), locals.end(), name);
    }
    String separator = Shapes.chain(locals, Operator.COMMA) == null ? " " : ",";
    int end =
        locals instanceof Chain list && list.operator() == Operator.EQUALS
            ? ((Chain) function.value()).first().end()
            : locals.end();
    return new Repair(title, end, end, separator + name);
  }
}
