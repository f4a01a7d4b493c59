package org.bracmat.lsp.analysis;

import org.jspecify.annotations.Nullable;

/**
 * The surroundings of an expression.
 *
 * @param scope the innermost definition, or null at the top level
 * @param outsideMacro where the enclosing macro, and so each escape in it, is evaluated
 * @param ufp whether it is compiled by the floating-point sub-language
 * @param quoted whether it is handed on unevaluated, so that there is no telling if or where it
 *     runs
 */
public record Context(
    Role role,
    @Nullable Definition scope,
    @Nullable Context outsideMacro,
    boolean ufp,
    boolean quoted) {

  static final Context TOP_LEVEL = new Context(Role.CODE, null, null, false, false);

  public boolean macro() {
    return outsideMacro != null;
  }

  /** Returns the innermost function or method. */
  public @Nullable Definition function() {
    return scope == null ? null : scope.function();
  }

  /** Returns the class of the innermost member, which is what {@code its} stands for. */
  public @Nullable Definition owner() {
    Definition member = scope;
    while (member != null && !member.isMember()) {
      member = member.parent();
    }
    return member == null ? null : member.owner();
  }

  Context as(Role newRole) {
    return newRole == role ? this : new Context(newRole, scope, outsideMacro, ufp, quoted);
  }

  Context asQuoted() {
    return new Context(role, scope, outsideMacro, ufp, true);
  }

  Context inMacro() {
    return new Context(role, scope, outsideMacro == null ? this : outsideMacro, ufp, quoted);
  }

  Context within(Definition definition) {
    boolean stillQuoted = quoted && !definition.isFunction();
    return new Context(Role.CODE, definition, outsideMacro, definition.isUfp(), stillQuoted);
  }

  /** Returns the context of ordinary code that a UFP unit hands back with {@code eval'}. */
  Context outsideUfp() {
    Definition outer = scope;
    while (outer != null && outer.isUfp()) {
      outer = outer.parent();
    }
    return new Context(Role.CODE, outer, outsideMacro, false, quoted);
  }
}
