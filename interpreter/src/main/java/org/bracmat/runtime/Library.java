package org.bracmat.runtime;

import java.util.List;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** All that a program finds in place when it starts, apart from {@code whl} and {@code new}. */
public interface Library {
  /** The function with this hard-wired name, which no variable can hide. */
  @Nullable Builtin builtin(String name);

  /** The function that a call of this name reaches when there is no such variable. */
  @Nullable Builtin fallback(String name);

  /** What {@code new$} does for this name, if it is reserved for a built-in object. */
  BuiltinObject.@Nullable Constructor constructor(String name);

  /** The variables that exist at the start. */
  List<String> predefinedNames();

  /** The stored expression of one of them. It is asked for on first use. */
  Term predefined(String name);

  /** Writes bytes to the error channel. */
  void warn(String message);
}
