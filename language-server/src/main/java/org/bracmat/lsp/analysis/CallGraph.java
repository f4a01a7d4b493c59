package org.bracmat.lsp.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may run whom, which under dynamic scope decides who sees whose locals.
 *
 * <p>Code runs when it is called, but also when it is looked up with {@code !}, or when its class
 * is instantiated. A function whose name is passed around may be run by any computed call.
 */
final class CallGraph {
  /**
   * What a search through the callers found.
   *
   * @param reachesGlobal whether some chain of callers declares no such local
   */
  record Supply(List<Occurrence> declarations, boolean reachesGlobal) {}

  private final Map<Definition, Set<Definition>> callers = new HashMap<>();
  private final Set<Definition> runAtTopLevel = new HashSet<>();
  private final Set<Definition> passedAround = new HashSet<>();
  private final Set<Definition> withComputedCalls = new LinkedHashSet<>();

  CallGraph(Program program) {
    for (FileModel file : program.files()) {
      file.definitions().forEach(this::addNesting);
      for (Occurrence occurrence : file.occurrences()) {
        addUse(occurrence, program);
      }
      for (ComputedName computed : file.computedNames()) {
        addComputedCall(computed.context());
      }
    }
  }

  /** Searches outwards from some scopes for the nearest declarations of a name. */
  Supply supply(String name, Collection<Definition> scopes) {
    Set<Definition> seen = new HashSet<>(scopes);
    Supply certain = search(name, new ArrayDeque<>(scopes), seen);
    boolean mayBeRunElsewhere = !Collections.disjoint(passedAround, seen);
    if (!certain.declarations().isEmpty() || !mayBeRunElsewhere) {
      return certain;
    }
    Deque<Definition> others = new ArrayDeque<>();
    withComputedCalls.stream().filter(seen::add).forEach(others::add);
    return new Supply(search(name, others, seen).declarations(), certain.reachesGlobal());
  }

  /** Returns the locals of all who may run a scope, directly or not, the nearest first. */
  List<Occurrence> localsOfCallers(Definition scope) {
    List<Occurrence> locals = new ArrayList<>();
    Set<Definition> seen = new HashSet<>(Set.of(scope));
    Deque<Definition> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      Definition next = queue.remove();
      if (bindsVariables(next)) {
        locals.addAll(next.locals());
      }
      enqueueCallers(next, queue, seen);
    }
    return locals;
  }

  private Supply search(String name, Deque<Definition> queue, Set<Definition> seen) {
    List<Occurrence> declarations = new ArrayList<>();
    boolean reachesGlobal = false;
    while (!queue.isEmpty()) {
      Definition next = queue.remove();
      Occurrence local = bindsVariables(next) ? next.local(name) : null;
      if (local != null) {
        declarations.add(local);
      } else {
        reachesGlobal |= runAtTopLevel.contains(next) || !callers.containsKey(next);
        enqueueCallers(next, queue, seen);
      }
    }
    return new Supply(declarations, reachesGlobal || declarations.isEmpty());
  }

  private static boolean bindsVariables(Definition definition) {
    return definition.isFunction() && !definition.isUfp();
  }

  private void enqueueCallers(Definition callee, Deque<Definition> queue, Set<Definition> seen) {
    for (Definition caller : callers.getOrDefault(callee, Set.of())) {
      if (seen.add(caller)) {
        queue.add(caller);
      }
    }
  }

  /** What is written inside a function is taken to run while that function does. */
  private void addNesting(Definition definition) {
    boolean runByNew = definition.name().equals("new") || definition.name().equals("die");
    Definition parent = definition.parent();
    if (definition.occurrence() == null) {
      passedAround.add(definition);
      addEdge(parent, definition);
    } else if (parent != null && (!definition.isMember() || runByNew)) {
      addEdge(parent, definition);
    }
  }

  private void addUse(Occurrence use, Program program) {
    Access access = use.access();
    if (access == Access.DECLARE || access.assigns() || use.context().ufp() || use.isImplicit()) {
      return;
    }
    List<Definition> targets = program.definitionsOf(use);
    for (Definition target : targets) {
      addEdge(use.context().scope(), target);
      if (access != Access.CALL && target.isFunction()) {
        passedAround.add(target);
      }
    }
    if (targets.isEmpty() && access == Access.CALL && program.isAssigned(use)) {
      addComputedCall(use.context());
    }
  }

  private void addComputedCall(Context context) {
    Definition scope = context.scope();
    if (scope != null) {
      withComputedCalls.add(scope);
    }
  }

  private void addEdge(@Nullable Definition caller, Definition callee) {
    if (caller == null) {
      runAtTopLevel.add(callee);
    } else if (caller != callee) {
      callers.computeIfAbsent(callee, key -> new LinkedHashSet<>()).add(caller);
    }
  }
}
