package org.bracmat.lsp.diagnostics;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bracmat.lsp.workspace.SourceFile;
import org.bracmat.lsp.workspace.Workspace;
import org.bracmat.syntax.Source;

/** The problems in some files, as {@code bracmat check} gives them. */
public final class Report {

  /** Lines and columns count from 1, and columns count characters. */
  private record Finding(
      String path, int line, int column, int endLine, int endColumn, Problem problem) {}

  private final Workspace workspace;
  private final Set<String> disabled;
  private final List<Finding> findings = new ArrayList<>();

  public Report(Workspace workspace, Set<String> disabled) {
    this.workspace = workspace;
    this.disabled = disabled;
  }

  /** Checks a file, and tells whether it has errors. */
  public boolean add(SourceFile file) {
    Source source = file.source();
    List<Problem> problems = Checker.check(workspace.program(file), disabled);
    for (Problem problem : problems) {
      int start = problem.start();
      int end = problem.end();
      findings.add(
          new Finding(
              source.name(),
              source.line(start),
              source.column(start),
              source.line(end),
              source.column(end),
              problem));
    }
    return problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (Finding at : findings) {
      Problem problem = at.problem();
      text.append(at.path() + ":" + at.line() + ":" + at.column() + ": ")
          .append(
              problem.severity().label()
                  + ": "
                  + problem.message()
                  + " ["
                  + problem.code()
                  + "]\n");
    }
    return text.toString();
  }

  public String json() {
    JsonArray all = new JsonArray();
    for (Finding finding : findings) {
      JsonObject one = new JsonObject();
      one.addProperty("path", finding.path());
      one.addProperty("line", finding.line());
      one.addProperty("column", finding.column());
      one.addProperty("endLine", finding.endLine());
      one.addProperty("endColumn", finding.endColumn());
      one.addProperty("severity", finding.problem().severity().label());
      one.addProperty("code", finding.problem().code());
      one.addProperty("message", finding.problem().message());
      all.add(one);
    }
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(all) + "\n";
  }
}
