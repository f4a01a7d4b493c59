package org.bracmat.syntax;

/** An edit that mends a syntax error: the chars from start to end give way to the replacement. */
public record Repair(String title, int start, int end, String replacement) {
  public static Repair insert(String title, int offset, String text) {
    return new Repair(title, offset, offset, text);
  }

  public static Repair removeChar(String title, int offset) {
    return new Repair(title, offset, offset + 1, "");
  }

  /** Returns the text with this edit made. */
  public String applyTo(String text) {
    return text.substring(0, start) + replacement + text.substring(end);
  }
}
