package org.bracmat.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bracmat.lsp.diagnostics.Problem;
import org.bracmat.lsp.diagnostics.Severity;
import org.bracmat.lsp.diagnostics.Silencing;
import org.bracmat.syntax.Repair;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers the fixes of the problems in a range. */
final class QuickFixes {
  private QuickFixes() {}

  static List<Either<Command, CodeAction>> in(
      View view, List<Problem> problems, CodeActionParams params) {
    List<String> kinds = params.getContext() == null ? null : params.getContext().getOnly();
    if (kinds != null && !kinds.isEmpty() && !kinds.contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    int start = view.offset(params.getRange().getStart());
    int end = view.offset(params.getRange().getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Problem problem : problems) {
      if (problem.end() < start || problem.start() > end) {
        continue;
      }
      for (Repair fix : problem.fixes()) {
        actions.add(action(view, problem, fix, fix == problem.fixes().get(0)));
      }
      if (problem.severity() != Severity.ERROR) {
        Silencing.fix(view.model(), problem)
            .ifPresent(fix -> actions.add(action(view, problem, fix, false)));
      }
    }
    return actions;
  }

  private static Either<Command, CodeAction> action(
      View view, Problem problem, Repair fix, boolean preferred) {
    TextEdit edit = view.edit(fix.start(), fix.end(), fix.replacement());
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Publisher.diagnostic(problem, view)));
    action.setEdit(new WorkspaceEdit(Map.of(view.source().name(), List.of(edit))));
    action.setIsPreferred(preferred);
    return Either.forRight(action);
  }
}
