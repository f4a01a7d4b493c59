package org.bracmat.ufp;

/**
 * The built-in functions that {@link Math} lacks or defines otherwise, under their UFP names.
 * Generated code calls them. Those that come from C and take two arguments take them exchanged.
 */
final class CMath {
  /** Past these bounds a square may overflow, or lose digits. */
  private static final double HUGE = 0x1p500;

  private static final double TINY = 0x1p-450;

  /** From here on, adding 1 to a square does not change it. */
  private static final double LARGE = 0x1p28;

  /** A relative difference that is far beyond what rounding can make. */
  private static final double CLEAR_MARGIN = 0x1p-40;

  private static final double LOG_OF_2 = 0.6931471805599453;

  private CMath() {}

  static double sqr(double x) {
    return x * x;
  }

  static double cube(double x) {
    return x * (x * x);
  }

  static double reciprocal(double x) {
    return 1 / x;
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    double square = size * size;
    return Math.copySign(
        size > LARGE
            ? Math.log(size) + LOG_OF_2
            : Math.log1p(size + square / (1 + Math.sqrt(1 + square))),
        x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    double excess = x - 1;
    return x > LARGE
        ? Math.log(x) + LOG_OF_2
        : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  static double atanh(double x) {
    double size = Math.abs(x);
    return size > 1 ? Double.NaN : Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, x);
  }

  static double pow(double exponent, double base) {
    if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
      return 1;
    }
    return Math.pow(base, exponent);
  }

  static double atan2(double x, double y) {
    return Math.atan2(y, x);
  }

  static double fmod(double divisor, double dividend) {
    return dividend % divisor;
  }

  static double fdim(double subtrahend, double minuend) {
    return minuend <= subtrahend ? 0 : minuend - subtrahend;
  }

  static double fmax(double a, double b) {
    return a > b || Double.isNaN(b) ? a : b;
  }

  static double fmin(double a, double b) {
    return a < b || Double.isNaN(b) ? a : b;
  }

  /** A number that compares with the bound as {@link #hypot} does, but is mostly found sooner. */
  static double hypotAgainst(double x, double y, double bound) {
    double square = x * x + y * y;
    double excess = square - bound * bound;
    if (bound > TINY && bound < HUGE && Math.abs(excess) > CLEAR_MARGIN * square) {
      return excess > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return hypot(x, y);
  }

  /**
   * The plain root, corrected by its residual as in Borges, "An Improved Algorithm for hypot(a,b)".
   * That is closer than {@link Math#hypot}, which is left the extremes.
   */
  static double hypot(double x, double y) {
    double longer = Math.max(Math.abs(x), Math.abs(y));
    double shorter = Math.min(Math.abs(x), Math.abs(y));
    if (!(longer < HUGE && shorter > TINY)) {
      return shorter == 0 ? longer : Math.hypot(x, y);
    }
    double root = Math.sqrt(longer * longer + shorter * shorter);
    double residual;
    if (root <= 2 * shorter) {
      double gap = root - shorter;
      residual = longer * (2 * gap - longer) + (gap - 2 * (longer - shorter)) * gap;
    } else {
      double gap = root - longer;
      residual = 2 * gap * (longer - 2 * shorter) + ((4 * gap - shorter) * shorter + gap * gap);
    }
    return root - residual / (2 * root);
  }
}
