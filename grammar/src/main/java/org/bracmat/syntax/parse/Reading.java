package org.bracmat.syntax.parse;

import org.bracmat.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * One statement, as read for running it.
 *
 * @param tree the statement; after a fault, as much of it as was read, with its groups closed
 * @param start the offset at which reading began
 * @param end the offset at which reading stopped, after the {@code ;} if there is one
 * @param last whether no statement follows, as is also the case after a fault
 * @param malformedBytes how often the original says "malformed input" of it, as of {@code (a)b}
 * @param fault why the statement must not be evaluated, or null
 */
public record Reading<T>(
    T tree, int start, int end, boolean last, int malformedBytes, @Nullable Fault fault) {

  /**
   * Why a statement could not be read.
   *
   * @param error our account of it, with its place
   * @param originalMessage what the original writes to the error stream, line feeds included
   * @param surplusParenthesis whether reading stopped at a {@code )} with none open
   * @param byteAfter the byte after that {@code )}, which has been consumed, or else -1
   */
  public record Fault(
      SyntaxError error, String originalMessage, boolean surplusParenthesis, int byteAfter) {

    /** Tells whether this is {@code )y} or the like, which ends the process. */
    public boolean asksToQuit() {
      return isYes(byteAfter);
    }

    /** Tells whether a byte is a yes to the question whether to end the session. */
    public static boolean isYes(int answer) {
      return answer == 'y' || answer == 'Y' || answer == 'j' || answer == 'J';
    }
  }
}
