package org.bracmat.lsp.navigation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.analysis.StoredShapes;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A node of the call hierarchy.
 *
 * @param definition a named definition, or null for the top level of the file
 */
public record Runner(FileModel file, @Nullable Definition definition) {
  public static Runner of(Definition definition) {
    return new Runner(definition.file(), definition);
  }

  /** Returns those who run this one, each with the places where it does. */
  public Map<Runner, List<Occurrence>> callers(Program program) {
    Map<Runner, List<Occurrence>> callers = new LinkedHashMap<>();
    for (FileModel other : program.files()) {
      for (Occurrence use : other.occurrences()) {
        if (definition != null && runBy(program, use).contains(definition)) {
          callers.computeIfAbsent(around(use), key -> new ArrayList<>()).add(use);
        }
      }
    }
    return callers;
  }

  /** Returns those that this one runs, each with the places where it does. */
  public Map<Runner, List<Occurrence>> callees(Program program) {
    Map<Runner, List<Occurrence>> callees = new LinkedHashMap<>();
    for (Occurrence use : file.occurrences()) {
      if (around(use).equals(this)) {
        for (Definition callee : runBy(program, use)) {
          callees.computeIfAbsent(of(callee), key -> new ArrayList<>()).add(use);
        }
      }
    }
    return callees;
  }

  private static Runner around(Occurrence use) {
    return new Runner(use.file(), Outline.named(use.context().scope()));
  }

  /** A call runs a function, {@code !} runs stored code, and {@code new} runs a constructor. */
  private static List<Definition> runBy(Program program, Occurrence use) {
    if (use.access() == Access.CALL) {
      return program.definitionsOf(use);
    }
    List<Definition> run = new ArrayList<>();
    for (Definition read :
        use.access() == Access.READ ? program.definitionsOf(use) : List.<Definition>of()) {
      if (read.kind() == Definition.Kind.CLASS) {
        if (isInstantiated(use)) {
          read.children().stream().filter(member -> member.name().equals("new")).forEach(run::add);
        }
      } else if (!read.isFunction() && StoredShapes.roleOf(read.value()) != Role.DATA) {
        run.add(read);
      }
    }
    return run;
  }

  private static boolean isInstantiated(Occurrence type) {
    Call call = type.file().callAt(type.start());
    return call != null
        && call.calls("new")
        && Shapes.lastWord(Shapes.operands(call.argument(), Operator.COMMA).get(0)) == type.word();
  }
}
