package org.bracmat.cli;

import static java.util.Objects.requireNonNullElse;

/** What this build calls itself. */
final class Version {
  private Version() {}

  static String number() {
    return requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  static String banner() {
    return "bracmat " + number() + ", for Bart Jongejan's Bracmat 6.35.1";
  }
}
