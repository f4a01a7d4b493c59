package org.bracmat.lsp.assist;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Page;
import org.bracmat.lsp.docs.Prose;

/** Says where a variable comes from, which under dynamic scope can be several places. */
final class VariablePages {
  private static final int MOST_PLACES = 8;

  private VariablePages() {}

  static Page of(Occurrence variable, Program program) {
    Prose name = Prose.code(Spelling.name(variable.name()));
    Occurrence declaration = variable.declaration();
    if (declaration != null && (variable.isLocal() || isLambdaParameter(declaration))) {
      return new Page().paragraph(name.then(local(declaration, program)));
    }
    List<Occurrence> suppliers = program.suppliersOf(variable);
    if (suppliers.isEmpty()) {
      return new Page().paragraph(name.then(global(variable, program)));
    }
    List<Prose> callers =
        suppliers.stream().limit(MOST_PLACES).map(supplier -> declarer(supplier, program)).toList();
    Prose inherited =
        name.then(" is not declared in this function. It is the local of whichever of these ")
            .then("is running: ")
            .then(DefinitionPages.some(callers, suppliers.size()));
    Prose single = name.then(" is inherited from ").then(callers.get(0));
    return new Page()
        .paragraph((suppliers.size() == 1 ? single : inherited).then("."))
        .paragraph(program.mayBeGlobal(variable) ? "For other callers it is global." : "");
  }

  private static Prose local(Occurrence declaration, Program program) {
    if (isLambdaParameter(declaration)) {
      return Prose.of(" is the parameter of ").then(declarer(declaration, program)).then(".");
    }
    String kind = declaration.context().ufp() ? "floating-point variable" : "local variable";
    return Prose.of(" is a " + kind + " of ").then(declarer(declaration, program)).then(".");
  }

  private static Prose global(Occurrence variable, Program program) {
    List<Occurrence> assignments = program.name(variable.name()).globalAssignments();
    if (assignments.isEmpty()) {
      return Prose.of(" is not declared or assigned by this name anywhere in sight.");
    }
    List<Prose> places =
        assignments.stream().limit(MOST_PLACES).map(each -> assigner(each, program)).toList();
    return Prose.of(" is a global variable, assigned ")
        .then(DefinitionPages.some(places, assignments.size()))
        .then(".");
  }

  private static Prose assigner(Occurrence assignment, Program program) {
    Prose line = DefinitionPages.line(assignment.file(), assignment.start(), program);
    Definition function = assignment.context().function();
    return function == null
        ? line
        : Prose.of("by ").then(DefinitionPages.title(function)).then(" ").then(line);
  }

  private static Prose declarer(Occurrence declaration, Program program) {
    return DefinitionPages.title(requireNonNull(declaration.context().scope()))
        .then(" (declared ")
        .then(DefinitionPages.line(declaration.file(), declaration.start(), program))
        .then(")");
  }

  private static boolean isLambdaParameter(Occurrence declaration) {
    Definition scope = declaration.context().scope();
    return scope != null && scope.kind() == Definition.Kind.LAMBDA;
  }
}
