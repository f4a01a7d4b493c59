package org.bracmat.ufp;

import org.jspecify.annotations.Nullable;

/** The static storage of one variable. Generated code holds it as a constant. */
final class Scalar implements Variable {
  private final @Nullable String name;

  double value;

  Scalar(String name) {
    this.name = name;
  }

  /** A place that the program cannot name. */
  Scalar() {
    this.name = null;
  }

  boolean isNamed() {
    return name != null;
  }

  @Override
  public String toString() {
    return name == null ? "(temporary)" : name;
  }
}
