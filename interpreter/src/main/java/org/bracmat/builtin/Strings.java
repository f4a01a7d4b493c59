package org.bracmat.builtin;

import org.bracmat.print.Printer;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.LetterCase;

/** The functions that make one text from another (builtins.md, section 2). */
final class Strings {
  private Strings() {}

  static Term str(Machine machine, Node call) {
    return Atom.quoted(Printer.str(call.right()));
  }

  /** A reversed number stays a number, leading zeros and all, unless it would divide by zero. */
  static Term rev(Machine machine, Node call) {
    if (!(call.right() instanceof Atom atom)) {
      return call.flipped();
    }
    if (atom.hasEmptyText()) {
      return atom;
    }
    String reversed = new StringBuilder(atom.text()).reverse().toString();
    return atom instanceof Numeral && !reversed.endsWith("/0")
        ? Numeral.parse(reversed, atom.flags())
        : Symbol.raw(reversed, atom.flags());
  }

  static Term low(Machine machine, Node call) {
    return convert(call, LetterCase.LOWER);
  }

  static Term upp(Machine machine, Node call) {
    return convert(call, LetterCase.UPPER);
  }

  private static Term convert(Node call, LetterCase letterCase) {
    Term subject = call.right() instanceof Node pair ? pair.left() : call.right();
    if (!(subject instanceof Atom atom)) {
      return call.flipped();
    }
    return atom.hasEmptyText() ? atom : Atom.token(letterCase.convert(atom.text()));
  }
}
