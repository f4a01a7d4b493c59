package org.bracmat.syntax.parse;

import org.bracmat.syntax.scan.Nesting;

/**
 * Input that is read as it comes, such as standard input. A reader takes no byte beyond the end of
 * the statement it is asked for, so the program can read on from the same stream.
 */
public interface Feed {
  /** Returns the next byte, or -1 at the end. */
  int read();

  /**
   * Is told of each line feed once all before it has been read, which is the time to prompt.
   *
   * @return false if this line feed ends the input
   */
  boolean continuesAfterLine(Nesting nesting);
}
