package org.bracmat.ufp;

import java.util.List;
import org.bracmat.ufp.Op.Value;

/**
 * The main unit or a function, compiled. The code gives the value that it leaves in {@code result}.
 * Without a result, that of a function is 0 and that of the main unit {@link #NO_RESULT}.
 */
record Unit(List<Variable> parameters, Value code, Scalar result, Scope scope) {
  /** A NaN that no operation makes. */
  static final double NO_RESULT = Double.longBitsToDouble(0x7FF8_0000_0000_0001L);

  static boolean isResult(double value) {
    return Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(NO_RESULT);
  }
}
