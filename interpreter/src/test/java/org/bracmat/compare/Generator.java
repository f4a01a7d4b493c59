package org.bracmat.compare;

import java.util.Random;

/** A source of random inputs for a {@link Comparison}. */
public interface Generator {
  /**
   * One expression, balanced and without a {@code ;} outside quotes. It may print, and may assign
   * any variable but the predefined ones. It reads no input and writes no file.
   */
  String next(Random random);

  /**
   * Whether a listed defect of the original explains why these answers differ. Keep such a rule
   * narrow, and name the defect.
   */
  default boolean excuses(String input, String original, String ours) {
    return false;
  }
}
