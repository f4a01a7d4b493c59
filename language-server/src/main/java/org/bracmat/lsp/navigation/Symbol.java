package org.bracmat.lsp.navigation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Name;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.jspecify.annotations.Nullable;

/**
 * A variable, function or member, as all the occurrences that must have the same name for the
 * program to work. Under dynamic scope, two functions' locals are one if they share a callee that
 * uses it.
 *
 * @param occurrences in order of file and position
 * @param global whether it can exist outside every function
 */
public record Symbol(List<Occurrence> occurrences, boolean global) {
  /** Stands among declarations for the global variable. */
  private static final Object GLOBAL = new Object();

  public static Symbol at(Program program, Occurrence occurrence) {
    Occurrence declaration = occurrence.declaration();
    Name name = program.name(occurrence.name());
    if (occurrence.access() == Access.MENTION) {
      return of(program, occurrence.context().ufp() ? List.of(occurrence) : name.mentions(), false);
    }
    if (occurrence.isMember()) {
      return member(program, occurrence);
    }
    if (occurrence.context().ufp()) {
      return of(program, declaration == null ? List.of(occurrence) : withUses(declaration), false);
    }
    if (Program.callsBuiltin(occurrence)) {
      return of(program, filtered(name.nonLocals(), Program::callsBuiltin), true);
    }
    if (occurrence.isImplicit()) {
      Function<Context, @Nullable Definition> binder =
          occurrence.name().equalsIgnoreCase("its") ? Context::owner : Context::function;
      Definition own = binder.apply(occurrence.context());
      return of(
          program,
          filtered(
              name.nonLocals(),
              use -> binder.apply(use.context()) == own && !Program.callsBuiltin(use)),
          false);
    }
    return variable(program, occurrence);
  }

  /** Returns the occurrences in lists of locals. */
  public List<Occurrence> declarations() {
    return filtered(occurrences, occurrence -> occurrence.access() == Access.DECLARE);
  }

  private static Symbol variable(Program program, Occurrence start) {
    Name name = program.name(start.name());
    List<Occurrence> candidates = filtered(name.nonLocals(), use -> !Program.callsBuiltin(use));
    Set<Object> bindings = bindings(program, start);
    Set<Occurrence> found = linked(candidates, bindings, use -> bindings(program, use));
    for (Object binding : bindings) {
      if (binding instanceof Occurrence declaration) {
        found.addAll(filtered(withUses(declaration), use -> !Program.callsBuiltin(use)));
      }
    }
    return of(program, found, bindings.contains(GLOBAL));
  }

  private static Set<Object> bindings(Program program, Occurrence variable) {
    Set<Object> bindings = new HashSet<>(program.suppliersOf(variable));
    if (program.mayBeGlobal(variable)) {
      bindings.add(GLOBAL);
    }
    return bindings;
  }

  private static Symbol member(Program program, Occurrence start) {
    Function<Occurrence, Set<Object>> bindings =
        use -> {
          List<Definition> definitions = program.definitionsOf(use);
          return new HashSet<>(definitions.isEmpty() ? List.of(GLOBAL) : definitions);
        };
    return of(
        program,
        linked(program.name(start.name()).memberUses(), bindings.apply(start), bindings),
        true);
  }

  /** Returns the candidates that share a binding, directly or not, and adds theirs to the set. */
  private static Set<Occurrence> linked(
      List<Occurrence> candidates,
      Set<Object> bindings,
      Function<Occurrence, Set<Object>> bindingsOf) {
    Set<Occurrence> found = new HashSet<>();
    int before;
    do {
      before = bindings.size();
      for (Occurrence candidate : candidates) {
        Set<Object> own = found.contains(candidate) ? Set.of() : bindingsOf.apply(candidate);
        if (own.stream().anyMatch(bindings::contains)) {
          found.add(candidate);
          bindings.addAll(own);
        }
      }
    } while (bindings.size() > before);
    return found;
  }

  private static List<Occurrence> withUses(Occurrence declaration) {
    return Stream.concat(Stream.of(declaration), declaration.uses().stream()).toList();
  }

  private static List<Occurrence> filtered(List<Occurrence> all, Predicate<Occurrence> wanted) {
    return all.stream().filter(wanted).toList();
  }

  private static Symbol of(Program program, Collection<Occurrence> occurrences, boolean global) {
    Comparator<Occurrence> byFile =
        Comparator.comparingInt(each -> program.files().indexOf(each.file()));
    return new Symbol(
        occurrences.stream().sorted(byFile.thenComparingInt(Occurrence::start)).toList(), global);
  }
}
