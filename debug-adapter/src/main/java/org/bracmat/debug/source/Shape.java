package org.bracmat.debug.source;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.POSITION;

import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** What kind of pattern a term is (matching.md, section 3). */
public enum Shape {
  /** {@code [E} */
  PLACE,
  /** {@code [%E} */
  TEST,
  /** {@code ?name}, and a bare {@code ?}. */
  VARIABLE,
  /** {@code !name} */
  REFERENCE,
  /** An atom, or a bare filter. */
  LITERAL,
  /** {@code F$A}, and the escape {@code $E}. */
  CALL,
  /** Blank, {@code +} and {@code *}. */
  LIST,
  /** {@code P|Q} */
  ALTERNATIVES,
  /** {@code P&E} */
  ACTION,
  /** {@code P:Q} */
  BOTH,
  /** Any other operator, which descends into the subject. */
  STRUCTURE;

  public static Shape of(Term pattern) {
    if (pattern.has(POSITION)) {
      return pattern.has(NONEMPTY) ? TEST : PLACE;
    }
    if (pattern.has(ASSIGN | LOOKUP)) {
      return pattern.has(ASSIGN) ? VARIABLE : REFERENCE;
    }
    if (!(pattern instanceof Node node)) {
      return LITERAL;
    }
    return switch (node.operator()) {
      case BLANK, PLUS, TIMES -> LIST;
      case OR -> ALTERNATIVES;
      case AND -> ACTION;
      case MATCH -> BOTH;
      case DOLLAR, QUOTE -> CALL;
      case EQUALS, DOT, COMMA, POWER, LOG, DERIVATIVE, UNDERSCORE -> STRUCTURE;
    };
  }

  /** Whether its left operand is a sub-pattern. So is the right one, except in an action. */
  public boolean hasParts() {
    return switch (this) {
      case LIST, ALTERNATIVES, ACTION, BOTH, STRUCTURE -> true;
      case PLACE, TEST, VARIABLE, REFERENCE, LITERAL, CALL -> false;
    };
  }
}
