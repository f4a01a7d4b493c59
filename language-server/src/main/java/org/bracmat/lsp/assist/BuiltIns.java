package org.bracmat.lsp.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Entry.Kind;
import org.jspecify.annotations.Nullable;

/** Tells which entry of the catalogue a name stands for, where it stands. */
final class BuiltIns {
  private static final Catalogue CATALOGUE = Catalogue.standard();

  private BuiltIns() {}

  /** Returns the entry, unless the program gives the name a meaning of its own. */
  static Optional<Entry> entryOf(Occurrence name, Program program) {
    if (name.context().ufp()) {
      return name.access() == Access.CALL
          ? CATALOGUE.find(Kind.UFP_FUNCTION, name.name())
          : Optional.empty();
    }
    if (name.isMember()) {
      return method(name, program);
    }
    if (name.access() == Access.MENTION) {
      return CallSite.innermost(program, name.start()).stream()
          .flatMap(site -> site.wordsAllowed().stream())
          .filter(word -> word.name().equals(name.name()))
          .map(CallSite.SpecialWord::entry)
          .findFirst();
    }
    if (Program.callsBuiltin(name)) {
      return CATALOGUE.find(Kind.BUILT_IN, name.name());
    }
    List<Kind> kinds =
        List.of(name.access() == Access.CALL ? Kind.PREDEFINED : Kind.VARIABLE, Kind.PREDEFINED);
    return CATALOGUE
        .find(kinds, name.name())
        .filter(entry -> name.isImplicit() || program.bindingsOf(name).isEmpty());
  }

  /** Returns the entry for a name that programs define and the interpreter then makes use of. */
  static Optional<Entry> hookOf(Definition definition) {
    String name = definition.name();
    boolean isMethodName = name.equals("new") || name.equals("die");
    if (definition.isMember() != isMethodName) {
      return Optional.empty();
    }
    return CATALOGUE.find(name.equals("dep") ? Kind.VARIABLE : Kind.HOOK, name);
  }

  /** Returns the kinds of built-in method that a holder may have. */
  static List<Kind> methodKinds(@Nullable Occurrence holder, Program program) {
    Set<String> types = holder == null ? Set.of() : program.builtinTypesOf(holder);
    if (types.isEmpty()) {
      boolean unknown = holder == null || program.classesOf(holder).isEmpty();
      return unknown ? List.of(Kind.HASH_METHOD, Kind.UFP_METHOD) : List.of();
    }
    return types.stream()
        .map(type -> type.equals("hash") ? Kind.HASH_METHOD : Kind.UFP_METHOD)
        .toList();
  }

  private static Optional<Entry> method(Occurrence member, Program program) {
    if (member.access() != Access.CALL) {
      return Optional.empty();
    }
    Occurrence holder = member.holder();
    boolean builtInHolder = holder != null && !program.builtinTypesOf(holder).isEmpty();
    return CATALOGUE
        .find(methodKinds(holder, program), member.name())
        .filter(entry -> builtInHolder || program.definitionsOf(member).isEmpty());
  }
}
