package org.bracmat.print;

/** How much is written on one line. */
public enum Width {
  /** Everything: the option {@code LIN}. */
  FLAT,

  /** The usual indented form. */
  NARROW,

  /** The indented form with longer lines: the option {@code WYD}. */
  WIDE
}
