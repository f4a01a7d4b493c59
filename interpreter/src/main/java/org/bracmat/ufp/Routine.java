package org.bracmat.ufp;

/** What a generated class extends. Each has one method of compiled code. */
abstract class Routine {
  abstract double run();
}
