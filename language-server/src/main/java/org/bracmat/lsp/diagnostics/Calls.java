package org.bracmat.lsp.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Name;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Word;

/** Finds calls that cannot do what they seem to. */
final class Calls {
  private final Program program;
  private final Consumer<Problem> report;

  private Calls(Program program, Consumer<Problem> report) {
    this.program = program;
    this.report = report;
  }

  static void check(Program program, Consumer<Problem> report) {
    Calls checker = new Calls(program, report);
    FileModel file = program.main();
    file.definitions().forEach(checker::builtinName);
    for (Call call : file.calls()) {
      Occurrence target = call.target();
      if (target == null || call.context().quoted() || call.context().ufp()) {
        continue;
      }
      if (call.calls("whl")) {
        checker.loop(call, target);
      } else if (!Program.callsBuiltin(target)) {
        checker.callee(target);
      }
    }
  }

  private void loop(Call call, Occurrence whl) {
    if (call.operator() == Operator.DOLLAR) {
      int at = call.operatorStart();
      report.accept(
          Rule.EVALUATED_LOOP.at(
              whl.start(),
              call.chain().operatorEnd(0),
              "`whl$` evaluates its body once, and then ends at once or never; write `whl'`",
              new Repair("Change to `whl'`", at, call.chain().operatorEnd(0), "'")));
    }
  }

  private void builtinName(Definition definition) {
    Occurrence name = definition.occurrence();
    if (name == null
        || definition.kind() != Definition.Kind.FUNCTION
        || name.context().ufp()
        || !Catalogue.standard().names(Kind.BUILT_IN).contains(name.name())) {
      return;
    }
    // A cell within data is a member, and a variable that is read is used in some other way.
    Definition parent = definition.parent();
    boolean inData = name.context().quoted() || (parent != null && !parent.isFunction());
    Occurrence declaration = name.declaration();
    List<Occurrence> uses =
        declaration == null ? program.name(name.name()).nonLocals() : declaration.uses();
    boolean read = uses.stream().anyMatch(use -> use.access() == Access.READ && !use.isImplicit());
    if (!inData && !read) {
      String shown = Wording.code(name.name());
      report.accept(
          Rule.BUILTIN_REDEFINED.at(
              name,
              "this function is never called: " + shown + " always means the built-in function"));
    }
  }

  private void callee(Occurrence target) {
    List<Definition> definitions = program.definitionsOf(target);
    if (definitions.stream().anyMatch(Definition::isCallable)) {
      return;
    }
    List<Occurrence> assignments = assignmentsOf(target, definitions);
    boolean untouchedLocal = assignments.isEmpty() && target.declaration() != null;
    if ((assignments.isEmpty() && !untouchedLocal)
        || assignments.stream().anyMatch(Calls::mayStoreFunction)
        || (untouchedLocal && program.runsUnknownFiles())
        || mayBeAssignedUnseen(target)) {
      return;
    }
    String message =
        Wording.code(target.name()) + " is no function, so this call ends the program: ";
    if (untouchedLocal) {
      report.accept(
          Rule.NOT_A_FUNCTION.at(target, message + "it is a local that is never assigned"));
    } else if (!target.isMember() && assignments.stream().allMatch(this::storesCallableValue)) {
      report.accept(
          Rule.NOT_A_FUNCTION.at(
              target,
              message
                  + "its value is one, which "
                  + Wording.code("!" + target.name() + "$")
                  + " calls",
              new Repair("Insert `!`", target.start(), target.start(), "!")));
    } else {
      report.accept(
          Rule.NOT_A_FUNCTION.at(target, message + "a function has the form `locals.body`"));
    }
  }

  private boolean mayBeAssignedUnseen(Occurrence target) {
    return program.indirectNames().mayAssign(target.name())
        || (target.isMember()
            ? Catalogue.standard()
                .find(List.of(Kind.HASH_METHOD, Kind.UFP_METHOD), target.name())
                .isPresent()
            : target.declaration() == null
                && Catalogue.standard().function(target.name()).isPresent());
  }

  private List<Occurrence> assignmentsOf(Occurrence target, List<Definition> definitions) {
    Name name = program.name(target.name());
    List<Occurrence> found = new ArrayList<>();
    if (target.isMember()) {
      definitions.forEach(member -> found.add(requireNonNull(member.occurrence())));
      name.memberUses().stream().filter(use -> use.access() == Access.WRITE).forEach(found::add);
      return found;
    }
    for (Occurrence declaration : program.suppliersOf(target)) {
      declaration.uses().stream().filter(use -> use.access().assigns()).forEach(found::add);
      if (declaration.assignedValue() != null) {
        found.add(declaration);
      }
    }
    for (Occurrence assignment : name.globalAssignments()) {
      // A local hides what the top level of its file assigns, but not what callees do.
      boolean hidden =
          target.declaration() != null
              && assignment.context().scope() == null
              && assignment.file() == target.file();
      if (!hidden) {
        found.add(assignment);
      }
    }
    return found;
  }

  private static boolean mayStoreFunction(Occurrence assignment) {
    Definition definition = assignment.definition();
    if (definition != null) {
      // An empty definition is a place for another to fill.
      return definition.isCallable()
          || assignment.context().macro()
          || Shapes.isNil(definition.value());
    }
    Expression value = assignment.assignedValue();
    return value == null
        || assignment.access() == Access.DECLARE
        || (Shapes.literal(value) == null && Shapes.contents(Shapes.unwrapped(value)) == null);
  }

  /** Tells whether it stores an object, a lambda or the name of a function. */
  private boolean storesCallableValue(Occurrence assignment) {
    Definition definition = assignment.definition();
    Expression value =
        definition == null ? requireNonNull(assignment.assignedValue()) : definition.value();
    Expression contents = Shapes.contents(Shapes.unwrapped(value));
    Word atom = Shapes.literal(value);
    return contents != null
        ? Shapes.chain(contents, Operator.DOT) != null
        : atom != null
            && (Catalogue.standard().function(atom.text()).isPresent()
                || program.name(atom.text()).definitions().stream()
                    .anyMatch(Definition::isFunction));
  }
}
