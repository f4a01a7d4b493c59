package org.bracmat.lsp.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A file with the files that are tied to it by {@code get$}, which all share their variables. It
 * works out what is asked and remembers it, so it must stay on one thread.
 */
public final class Program {
  private record Use(Definition scope, String name) {}

  private final FileModel main;
  private final List<FileModel> files;
  private final Set<Include> missing;
  private final Map<String, Name> names;
  private final Name unknownName = new Name();
  private final Members members;
  private final Map<Use, CallGraph.Supply> supplies = new HashMap<>();
  private final Map<Occurrence, List<Definition>> localDefinitions = new HashMap<>();
  private @Nullable CallGraph callGraph;
  private @Nullable IndirectNames indirectNames;

  /**
   * Ties files together.
   *
   * @param files all of them, the main one too
   * @param missing the includes whose files could not be read
   */
  public Program(FileModel main, List<FileModel> files, Set<Include> missing) {
    this.main = main;
    this.files = List.copyOf(files);
    this.missing = Set.copyOf(missing);
    this.names = files.size() == 1 ? main.names().all() : merged(files);
    this.members = new Members(this);
  }

  /** Returns the program of one file, without following what it includes. */
  public static Program of(FileModel model) {
    return new Program(model, List.of(model), new HashSet<>(model.includes()));
  }

  /** Returns the file that is being looked at. */
  public FileModel main() {
    return main;
  }

  public List<FileModel> files() {
    return files;
  }

  public Set<Include> missingIncludes() {
    return missing;
  }

  /** Tells whether it runs files that are not among its {@link #files}, and may define anything. */
  public boolean runsUnknownFiles() {
    for (FileModel file : files) {
      if (file.loads().runsComputedFile()) {
        return true;
      }
      for (Include include : file.includes()) {
        if (include.runsCode()
            && missing.contains(include)
            && !file.loads().writes(include.name())) {
          return true;
        }
      }
    }
    return false;
  }

  public IndirectNames indirectNames() {
    if (indirectNames == null) {
      indirectNames = new IndirectNames(this);
    }
    return indirectNames;
  }

  public Name name(String name) {
    return names.getOrDefault(name, unknownName);
  }

  public Set<String> names() {
    return names.keySet();
  }

  /** Returns the definitions with {@code =} that an occurrence may stand for. */
  public List<Definition> definitionsOf(Occurrence occurrence) {
    Definition own = occurrence.definition();
    if (own != null) {
      return List.of(own);
    }
    if (occurrence.isMember()) {
      return members.definitionsOf(occurrence);
    }
    Occurrence declaration = occurrence.declaration();
    List<Definition> named = name(occurrence.name()).definitions();
    if (occurrence.context().ufp()) {
      return declaration == null ? List.of() : definitionsOfLocal(declaration);
    }
    if (named.isEmpty() || callsBuiltin(occurrence)) {
      return List.of();
    }
    if (declaration != null) {
      List<Definition> local = definitionsOfLocal(declaration);
      // A callee may define its caller's local.
      return local.isEmpty() && !isAssigned(occurrence)
          ? globalDefinitions(occurrence, true)
          : local;
    }
    List<Definition> global = globalDefinitions(occurrence, false);
    return global.isEmpty() ? named : global;
  }

  /** Returns the declarations of a variable: in its own function, or else in those that run it. */
  public List<Occurrence> suppliersOf(Occurrence variable) {
    return supplyOf(variable).declarations();
  }

  /**
   * Tells whether an occurrence of a variable can be reached with no local of its name in force.
   */
  public boolean mayBeGlobal(Occurrence variable) {
    return supplyOf(variable).reachesGlobal();
  }

  /** Returns the locals of a name that can be in force while one of some scopes runs. */
  public List<Occurrence> declarationsInForce(String name, Collection<Definition> scopes) {
    return callGraph().supply(name, scopes).declarations();
  }

  /** Returns the declarations of a name that some function further in relies on. */
  public Set<Occurrence> inheritedDeclarations(String name) {
    Set<Occurrence> found = new HashSet<>();
    for (Occurrence use : name(name).nonLocals()) {
      found.addAll(suppliersOf(use));
    }
    return found;
  }

  /** Returns where a name gets its meaning: its definitions, declarations or first assignment. */
  public List<Occurrence> bindingsOf(Occurrence occurrence) {
    List<Occurrence> defined =
        definitionsOf(occurrence).stream().map(each -> requireNonNull(each.occurrence())).toList();
    if (!defined.isEmpty() || occurrence.isMember() || callsBuiltin(occurrence)) {
      return defined;
    }
    List<Occurrence> bindings = new ArrayList<>(suppliersOf(occurrence));
    List<Occurrence> assignments = name(occurrence.name()).globalAssignments();
    if (mayBeGlobal(occurrence) && !occurrence.isImplicit()) {
      assignments.stream()
          .filter(this::mayBeGlobal)
          .min(Comparator.comparing(assignment -> assignment.context().function() != null))
          .ifPresent(bindings::add);
    }
    return bindings;
  }

  /**
   * Returns a binding of each variable and function that is visible at an offset, nearest first.
   */
  public List<Occurrence> namesAt(int offset) {
    Map<String, Occurrence> visible = new LinkedHashMap<>();
    Consumer<Occurrence> add = binding -> visible.putIfAbsent(binding.name(), binding);
    Context context = main.contextAt(offset);
    Definition scope = context.scope();
    if (scope != null && context.ufp()) {
      scope.locals().forEach(add);
      for (Definition unit = scope; unit != null && unit.isUfp(); unit = unit.parent()) {
        unit.locals().stream().filter(local -> local.definition() != null).forEach(add);
      }
      return List.copyOf(visible.values());
    }
    if (scope != null) {
      for (Definition outer = scope; outer != null; outer = outer.parent()) {
        outer.locals().forEach(add);
      }
      callGraph().localsOfCallers(scope).forEach(add);
    }
    for (Name name : names.values()) {
      List<Occurrence> assignments = name.globalAssignments();
      assignments.stream().filter(each -> each.definition() != null).findFirst().ifPresent(add);
      if (!assignments.isEmpty()) {
        add.accept(assignments.get(0));
      }
    }
    return List.copyOf(visible.values());
  }

  /** Returns the classes whose members the head of a path, or a step in it, is seen to hold. */
  public List<Definition> classesOf(Occurrence holder) {
    return List.copyOf(members.heldBy(holder).classes());
  }

  /** Returns which of {@code hash} and {@code UFP} the head of a path is seen to hold. */
  public Set<String> builtinTypesOf(Occurrence holder) {
    return members.heldBy(holder).builtinTypes();
  }

  /** Returns the members of all classes. */
  public List<Definition> members() {
    return files.stream()
        .flatMap(file -> file.definitions().stream())
        .filter(Definition::isMember)
        .toList();
  }

  /** Tells whether it is a call of a hard-wired function, which never looks at a variable. */
  public static boolean callsBuiltin(Occurrence occurrence) {
    return occurrence.access() == Access.CALL
        && !occurrence.isMember()
        && !occurrence.context().ufp()
        && Catalogue.standard().names(Entry.Kind.BUILT_IN).contains(occurrence.name());
  }

  /** Tells whether a variable is assigned where it is declared, or anywhere if it is not. */
  boolean isAssigned(Occurrence variable) {
    Occurrence declaration = variable.declaration();
    if (declaration == null) {
      return !variable.isMember() && !name(variable.name()).globalAssignments().isEmpty();
    }
    for (Occurrence use : declaration.uses()) {
      if (use.access().assigns()) {
        return true;
      }
    }
    return false;
  }

  private CallGraph.Supply supplyOf(Occurrence variable) {
    Occurrence declaration = variable.declaration();
    Definition scope = variable.context().scope();
    if (variable.isMember() || variable.context().ufp() || variable.isLocal()) {
      return new CallGraph.Supply(declaration == null ? List.of() : List.of(declaration), false);
    }
    if (scope == null || name(variable.name()).declarations().isEmpty()) {
      return new CallGraph.Supply(List.of(), true);
    }
    Use use = new Use(scope, variable.name());
    CallGraph.Supply supply = supplies.get(use);
    if (supply == null) {
      supply = callGraph().supply(variable.name(), List.of(scope));
      if (declaration != null) {
        Set<Occurrence> enclosingFirst = new LinkedHashSet<>(List.of(declaration));
        enclosingFirst.addAll(supply.declarations());
        supply = new CallGraph.Supply(List.copyOf(enclosingFirst), false);
      }
      supplies.put(use, supply);
    }
    return supply;
  }

  private List<Definition> definitionsOfLocal(Occurrence declaration) {
    return localDefinitions.computeIfAbsent(
        declaration,
        local ->
            Stream.concat(Stream.of(local), local.uses().stream())
                .map(Occurrence::definition)
                .filter(Objects::nonNull)
                .toList());
  }

  private List<Definition> globalDefinitions(Occurrence variable, boolean inFunctionsOnly) {
    List<Definition> found = new ArrayList<>(1);
    for (Definition definition : name(variable.name()).definitions()) {
      Occurrence defined = requireNonNull(definition.occurrence());
      if (defined.declaration() == null && !(inFunctionsOnly && definition.parent() == null)) {
        found.add(definition);
      }
    }
    return found;
  }

  private CallGraph callGraph() {
    if (callGraph == null) {
      callGraph = new CallGraph(this);
    }
    return callGraph;
  }

  private static Map<String, Name> merged(List<FileModel> files) {
    Map<String, Name> all = new HashMap<>();
    for (FileModel file : files) {
      file.names()
          .all()
          .forEach((text, name) -> all.computeIfAbsent(text, key -> new Name()).addAll(name));
    }
    return all;
  }
}
