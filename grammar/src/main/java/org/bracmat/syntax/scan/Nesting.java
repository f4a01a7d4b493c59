package org.bracmat.syntax.scan;

/** What is still open at some point of a statement. */
public record Nesting(int parentheses, boolean inQuotes, int comments) {
  /** Tells whether a statement cannot end here. */
  public boolean isOpen() {
    return parentheses > 0 || inQuotes || comments > 0;
  }

  /** Returns the prompt for a line that starts here, such as <code>"{2} "</code>. */
  public String prompt() {
    return comments > 0 ? "{com} " : inQuotes ? "{str} " : "{" + parentheses + "} ";
  }
}
