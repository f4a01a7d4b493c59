package org.bracmat.lsp.format;

/**
 * The choices that a user has.
 *
 * @param trimsLines whether to leave out the blanks that {@code lst$} writes at the ends of lines
 */
public record FormatOptions(LineWidth width, boolean trimsLines) {
  public static final FormatOptions DEFAULT = new FormatOptions(LineWidth.AUTO, false);

  /** Which of the two layouts of {@code lst$} is used. */
  public enum LineWidth {
    /** Wide only where the file's own call of {@code lst} says {@code WYD}. */
    AUTO,
    NARROW,
    WIDE
  }
}
