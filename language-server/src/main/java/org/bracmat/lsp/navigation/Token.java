package org.bracmat.lsp.navigation;

import java.util.Set;

/** A stretch of text with the part that it plays. */
public record Token(int start, int end, Part part, Set<Modifier> modifiers) {
  /** In camel case these are the protocol's standard token types. */
  public enum Part {
    FUNCTION,
    METHOD,
    CLASS,
    PROPERTY,
    VARIABLE,
    /** {@code arg} and {@code sjt}, and the parameter of a lambda. */
    PARAMETER,
    /** An option word. */
    ENUM_MEMBER,
    /** An atom that stands for itself. */
    STRING,
    NUMBER,
    /** A run of prefixes, or an operator of a pattern. */
    OPERATOR,
    COMMENT
  }

  /** In camel case the first four are standard modifiers of the protocol. */
  public enum Modifier {
    DECLARATION,
    DEFINITION,
    /** It is bound here, by {@code ?}. */
    MODIFICATION,
    DEFAULT_LIBRARY,
    /** It is part of a pattern, and not of code. */
    PATTERN,
    /** Its function declares it. */
    LOCAL,
    /** A caller declares it. */
    INHERITED,
    GLOBAL
  }
}
