package org.bracmat.lsp.diagnostics;

import java.util.List;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.SyntaxError;

/** What is checked beyond syntax. The codes are stable, and are listed in docs/diagnostics.md. */
public enum Rule {
  UNDEFINED_FUNCTION("undefined-function", Severity.WARNING),
  UNBOUND_VARIABLE("unbound-variable", Severity.WARNING),
  UNDEFINED_MEMBER("undefined-member", Severity.WARNING),
  NOT_A_FUNCTION("not-a-function", Severity.WARNING),
  BUILTIN_REDEFINED("builtin-redefined", Severity.WARNING),
  DOT_IN_FILE_NAME("dot-in-file-name", Severity.WARNING),
  DOT_IN_NUMBER("dot-in-number", Severity.WARNING),
  EVALUATED_LOOP("evaluated-loop", Severity.WARNING),
  UNKNOWN_OPTION("unknown-option", Severity.WARNING),
  UNREACHABLE_CODE("unreachable-code", Severity.WARNING),
  SWITCHED_OFF("switched-off", Severity.HINT),
  UNUSED_LOCAL("unused-local", Severity.HINT),
  UNDECLARED_ASSIGNMENT("undeclared-assignment", Severity.HINT);

  private final String code;
  private final Severity severity;

  Rule(String code, Severity severity) {
    this.code = code;
    this.severity = severity;
  }

  public String code() {
    return code;
  }

  public Severity severity() {
    return severity;
  }

  /** Returns the codes of all rules and of all syntax errors. */
  public static List<String> allCodes() {
    return Stream.concat(
            Stream.of(SyntaxError.Kind.values()).map(SyntaxError.Kind::code),
            Stream.of(values()).map(Rule::code))
        .toList();
  }

  Problem at(int start, int end, String message, Repair... fixes) {
    return new Problem(code, severity, start, end, message, List.of(fixes));
  }

  Problem at(Occurrence name, String message, Repair... fixes) {
    return at(name.start(), name.end(), message, fixes);
  }
}
