package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Adds occurrences and definitions to a model, and ties each name to the locals around it. */
final class Recorder {
  private final FileModel model;

  Recorder(FileModel model) {
    this.model = model;
  }

  /** Records a variable or function. The empty atom names nothing. */
  @Nullable Occurrence variable(Word word, Access access, Context context) {
    if (word.text().isEmpty()) {
      return null;
    }
    Occurrence occurrence = add(new Occurrence(model, word, access, context, false, null));
    Definition scope = context.scope();
    if (scope == null) {
      return occurrence;
    }
    if (access == Access.DECLARE) {
      occurrence.declaration = scope.declare(occurrence);
    } else if (context.ufp()) {
      bindInUnit(occurrence, scope);
    } else {
      occurrence.declaration = declarationOf(word.text(), scope);
    }
    return occurrence;
  }

  Occurrence member(Word word, Access access, Context context, @Nullable Occurrence holder) {
    return add(new Occurrence(model, word, access, context, true, holder));
  }

  /** Records the word of an escape if it is the parameter of a lambda around it. */
  boolean lambdaParameter(Word word, Context context) {
    for (Definition scope = context.scope(); scope != null; scope = scope.parent()) {
      Occurrence parameter =
          scope.kind() == Definition.Kind.LAMBDA ? scope.local(word.text()) : null;
      if (parameter != null) {
        add(new Occurrence(model, word, Access.READ, context, false, null)).declaration = parameter;
        return true;
      }
    }
    return false;
  }

  Definition definition(
      Definition.Kind kind,
      @Nullable Occurrence name,
      Expression whole,
      Expression value,
      Context context,
      boolean ufp) {
    Definition parent = context.scope();
    Definition definition = new Definition(model, kind, name, parent, whole, value, ufp);
    model.definitions().add(definition);
    if (parent != null) {
      parent.children().add(definition);
    }
    if (name != null) {
      name.definition = definition;
    }
    return definition;
  }

  void computed(Expression expression, Access access, Context context) {
    if (!context.ufp()) {
      model.computedNames().add(new ComputedName(expression, access, context));
    }
  }

  private Occurrence add(Occurrence occurrence) {
    model.occurrences().add(occurrence);
    return occurrence;
  }

  private static @Nullable Occurrence declarationOf(String name, Definition innermost) {
    Definition function = innermost.function();
    while (function != null) {
      Occurrence local = function.local(name);
      if (local != null) {
        return local;
      }
      Definition outer = function.parent();
      function = outer == null ? null : outer.function();
    }
    return null;
  }

  /** A unit sees its own variables only, and the functions of the units around it. */
  private static void bindInUnit(Occurrence occurrence, Definition unit) {
    if (occurrence.access == Access.CALL) {
      Occurrence function = declarationOf(occurrence.name(), unit);
      occurrence.declaration = function != null && function.context().ufp() ? function : null;
      return;
    }
    Occurrence known = unit.local(occurrence.name());
    if (occurrence.access != Access.MENTION) {
      occurrence.declaration = known == null ? unit.declare(occurrence) : known;
    } else if (known != null) {
      // Arrays are passed by their bare names.
      occurrence.access = Access.READ;
      occurrence.declaration = known;
    }
  }
}
