package org.bracmat.runtime;

import org.bracmat.term.Atom;

/** A pattern that has been prepared for matching inside an atom. */
public interface TextPattern {
  /** Offers it the whole text, and gives the outcome of that attempt. */
  int matchWhole(Machine machine, Atom subject);
}
