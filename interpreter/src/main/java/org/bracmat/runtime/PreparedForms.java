package org.bracmat.runtime;

import org.bracmat.term.CodeNode;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The prepared forms that are cached with a term: one for each role that it has played, and each
 * set of flags that it was handed on the way.
 */
public final class PreparedForms {
  private final Class<?> role;
  private final int flags;
  private final Object form;
  private final @Nullable PreparedForms next;

  private PreparedForms(Class<?> role, int flags, Object form, @Nullable PreparedForms next) {
    this.role = role;
    this.flags = flags;
    this.form = form;
    this.next = next;
  }

  public static <T> @Nullable T find(Term term, Class<T> role, int flags) {
    if (term instanceof CodeNode code) {
      for (var entry = (PreparedForms) code.prepared(); entry != null; entry = entry.next) {
        if (entry.role == role && entry.flags == flags) {
          return role.cast(entry.form);
        }
      }
    }
    return null;
  }

  /** Gives the form, and caches it if the term has room for that. */
  public static <T> T keep(Term term, Class<T> role, int flags, T form) {
    if (term instanceof CodeNode code) {
      var others = (PreparedForms) code.prepared();
      code.keepPrepared(new PreparedForms(role, flags, form, others));
    }
    return form;
  }
}
