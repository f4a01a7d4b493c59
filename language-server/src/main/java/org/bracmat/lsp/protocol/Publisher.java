package org.bracmat.lsp.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.diagnostics.Checker;
import org.bracmat.lsp.diagnostics.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Checks the open documents after each change, and sends the editor what has become different. */
final class Publisher {
  /** Lets the requests that follow a keystroke go first. */
  static final long DELAY_MILLIS = 5;

  private record Checked(Program program, Set<String> disabled, List<Problem> problems) {}

  private final Session session;
  private final Worker worker;

  /** What was last sent, by the key of the URI. Only the worker uses it. */
  private final Map<String, Checked> sent = new HashMap<>();

  Publisher(Session session, Worker worker) {
    this.session = session;
    this.worker = worker;
  }

  /** Checks a changed document, and then the others, which may share its variables. */
  void check(Document changed) {
    // Were the old model kept while the new one is made, the collector would have to copy both.
    worker.run(() -> sent.remove(Uris.key(changed.uri())), 0);
    schedule(changed);
    session.documents().stream().filter(other -> other != changed).forEach(this::schedule);
  }

  void checkAll() {
    session.documents().forEach(this::schedule);
  }

  void clear(Document closed) {
    worker.run(
        () -> {
          sent.remove(Uris.key(closed.uri()));
          session
              .client()
              .publishDiagnostics(new PublishDiagnosticsParams(closed.uri(), List.of()));
        },
        0);
    checkAll();
  }

  /** Returns the problems of a document, without checking again if it has not changed. */
  List<Problem> problems(View view) {
    return checked(view).problems();
  }

  static Diagnostic diagnostic(Problem problem, View view) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case HINT -> DiagnosticSeverity.Hint;
        };
    Range range = view.range(problem.start(), problem.end());
    Diagnostic diagnostic =
        new Diagnostic(range, problem.message(), severity, "bracmat", problem.code());
    if (problem.marksNeedlessText()) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  private void schedule(Document document) {
    worker.run(() -> publish(document), DELAY_MILLIS);
  }

  /** Gives up at the next step once the document has changed again, or has been closed. */
  private void publish(Document document) {
    View view = new View(session, document.file());
    if (isOutdated(document)) {
      return;
    }
    view.program();
    if (isOutdated(document)) {
      return;
    }
    Checked checked = checked(view);
    if (isOutdated(document) || sent.put(Uris.key(document.uri()), checked) == checked) {
      return;
    }
    List<Diagnostic> diagnostics =
        checked.problems().stream().map(problem -> diagnostic(problem, view)).toList();
    session
        .client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
  }

  private Checked checked(View view) {
    Set<String> disabled = view.settings().disabledDiagnostics();
    Checked last = sent.get(Uris.key(view.source().name()));
    return last != null && last.program() == view.program() && last.disabled().equals(disabled)
        ? last
        : new Checked(view.program(), disabled, Checker.check(view.program(), disabled));
  }

  private boolean isOutdated(Document document) {
    return session.document(document.uri()) != document;
  }
}
