package org.bracmat.syntax;

/** The binary operators, in rising rank: a later one binds tighter. All group to the right. */
public enum Operator {
  EQUALS("="),
  DOT("."),
  COMMA(","),
  OR("|"),
  AND("&"),
  MATCH(":"),
  BLANK(" "),
  PLUS("+"),
  TIMES("*"),
  POWER("^"),
  LOG("\\L"),
  DERIVATIVE("\\D"),
  QUOTE("'"),
  DOLLAR("$"),
  UNDERSCORE("_");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the rank, from 1 for {@code =} to 15 for {@code _}. */
  public int rank() {
    return ordinal() + 1;
  }

  /** Tells whether it is {@code $} or {@code '}. */
  public boolean isCall() {
    return this == DOLLAR || this == QUOTE;
  }

  /** Returns the operator as it is written. */
  public String symbol() {
    return symbol;
  }
}
