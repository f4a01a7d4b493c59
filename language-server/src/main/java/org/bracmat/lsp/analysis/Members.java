package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Finds the member that a path leads to, from what its head is seen to hold. */
final class Members {
  /** What a variable or member may hold: instances of classes, and built-in objects by name. */
  record Held(Set<Definition> classes, Set<String> builtinTypes) {}

  private final Program program;

  /** By the list of the occurrences that stand for the same thing. */
  private final IdentityHashMap<List<Occurrence>, Held> held = new IdentityHashMap<>();

  Members(Program program) {
    this.program = program;
  }

  /** Returns the built-in class that {@code new} makes for a name, or null if it makes none. */
  static @Nullable String builtinType(String name) {
    if (UfpUnits.isClassName(name)) {
      return "UFP";
    }
    return name.equals("hash") ? name : null;
  }

  /** Returns the members it may be: those of its holder if that is known, or all of that name. */
  List<Definition> definitionsOf(Occurrence member) {
    List<Definition> named = program.name(member.name()).members();
    Occurrence holder = member.holder();
    if (named.isEmpty() || holder == null) {
      return named;
    }
    Held contents = heldBy(holder);
    if (contents.classes().isEmpty()) {
      return contents.builtinTypes().isEmpty() ? named : List.of();
    }
    List<Definition> own = new ArrayList<>(1);
    for (Definition candidate : named) {
      if (contents.classes().contains(candidate.parent())) {
        own.add(candidate);
      }
    }
    return own.isEmpty() ? named : own;
  }

  Held heldBy(Occurrence holder) {
    if (holder.isImplicit()) {
      Definition owner = holder.name().equals("its") ? holder.context().owner() : null;
      return new Held(
          owner == null ? Set.of() : Set.of(owner),
          holder.name().equals("Its") ? Set.of("hash") : Set.of());
    }
    List<Occurrence> sameThing = sameThingAs(holder);
    Held known = held.get(sameThing);
    if (known == null) {
      known = new Held(new LinkedHashSet<>(), new LinkedHashSet<>());
      held.put(sameThing, known);
      for (Occurrence occurrence : sameThing) {
        addHeld(occurrence, known);
      }
    }
    return known;
  }

  private List<Occurrence> sameThingAs(Occurrence holder) {
    if (holder.isMember()) {
      return program.name(holder.name()).memberUses();
    }
    Occurrence declaration = holder.declaration();
    return declaration == null ? program.name(holder.name()).nonLocals() : declaration.uses();
  }

  private void addHeld(Occurrence occurrence, Held into) {
    addIfClass(occurrence.definition(), into);
    Expression value = occurrence.assignedValue();
    if (value == null) {
      return;
    }
    Expression argument = Shapes.argumentOf("new", value);
    Expression type = argument == null ? value : Shapes.operands(argument, Operator.COMMA).get(0);
    Expression contents = Shapes.contents(type);
    if (contents != null) {
      Definition inPlace = occurrence.file().contextOf(contents).scope();
      if (inPlace != null && inPlace.value() == Shapes.bare(contents)) {
        addIfClass(inPlace, into);
      }
    } else if (argument != null) {
      addInstance(occurrence.file().occurrenceAt(Shapes.lastWord(type).start()), into);
    }
  }

  private void addInstance(@Nullable Occurrence type, Held into) {
    if (type == null) {
      return;
    }
    String builtin = builtinType(type.name());
    if (builtin != null) {
      into.builtinTypes().add(builtin);
    } else {
      program.definitionsOf(type).forEach(definition -> addIfClass(definition, into));
    }
  }

  private static void addIfClass(@Nullable Definition definition, Held into) {
    if (definition != null && definition.kind() == Definition.Kind.CLASS) {
      into.classes().add(definition);
    }
  }
}
