package org.bracmat.builtin;

import org.bracmat.json.JsonWriter;
import org.bracmat.markup.DeclaredEncoding;
import org.bracmat.markup.MarkupWriter;
import org.bracmat.markup.Nester;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/**
 * What the predefined functions for markup and JSON call. Those are variables, which a program may
 * redefine, so these have names that no program would use.
 */
final class DataFormats {
  private DataFormats() {}

  static Term nest(Machine machine, Node call) {
    return Nester.nest(machine, call.right());
  }

  static Term encoding(Machine machine, Node call) {
    return Atom.quoted(DeclaredEncoding.of(call.right()));
  }

  static Term markup(Machine machine, Node call) {
    return Atom.quoted(MarkupWriter.write(machine, call.right()));
  }

  static Term json(Machine machine, Node call) {
    return Atom.quoted(JsonWriter.write(machine, call.right()));
  }
}
