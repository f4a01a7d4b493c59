package org.bracmat.cli;

import static java.util.Objects.requireNonNullElse;

/** What this build calls itself. */
final class Version {
  private Version() {}

  static String banner() {
    String number = Version.class.getPackage().getImplementationVersion();
    return "bracmat "
        + requireNonNullElse(number, "(unpackaged)")
        + ", for Bart Jongejan's Bracmat 6.35.1";
  }
}
