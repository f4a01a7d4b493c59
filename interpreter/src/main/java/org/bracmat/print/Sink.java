package org.bracmat.print;

/** Where printed text goes, a piece at a time. */
@FunctionalInterface
public interface Sink {
  /** Takes the next bytes, one to a char. */
  void write(String bytes);
}
