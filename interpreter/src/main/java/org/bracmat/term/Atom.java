package org.bracmat.term;

import static org.bracmat.syntax.Prefixes.MINUS;

import java.util.List;

/** A leaf. Whether it is a number is decided when it is made, and goes with it from then on. */
public abstract sealed class Atom extends Term permits Symbol, Numeral {
  Atom(int flags) {
    super(flags);
  }

  /** The atom that this text would be between quotes: {@code 12} is a number, {@code -12} not. */
  public static Atom quoted(String text) {
    return of(text, 0);
  }

  /** Like {@link #quoted}, but a {@code -} before a number becomes its sign. */
  public static Atom token(String text) {
    if (text.startsWith("-") && Numeral.isSpelledBy(text, 1, text.length())) {
      return Numeral.parse(text.substring(1), MINUS);
    }
    return quoted(text);
  }

  /** A number if the text spells one without a sign, else a symbol. */
  public static Atom of(String text, int flags) {
    return Numeral.isSpelledBy(text, 0, text.length())
        ? Numeral.parse(text, flags)
        : Symbol.raw(text, flags);
  }

  /** The atom of one byte; a digit is a number. */
  public static Atom ofByte(int unit) {
    return OneByte.ATOMS.get(unit);
  }

  /** Its bytes, without prefixes and without the minus. */
  public abstract String text();

  /** Orders the texts by their bytes, a proper prefix first. */
  public static int compareText(Atom a, Atom b) {
    if (a instanceof Symbol x && b instanceof Symbol y && (x.offset() | y.offset()) != 0) {
      return Symbol.compareViews(x, y);
    }
    return a.text().compareTo(b.text());
  }

  /** Whether the texts are equal. */
  public static boolean sameText(Atom a, Atom b) {
    return (a instanceof Symbol x && b instanceof Symbol y)
        ? x.hasTextOf(y)
        : a.text().equals(b.text());
  }

  /** Made on first use, since many programs never take a text apart. */
  private static final class OneByte {
    static final List<Atom> ATOMS = all();

    private static List<Atom> all() {
      var atoms = new Atom[256];
      for (char unit = 0; unit < atoms.length; unit++) {
        atoms[unit] = quoted(String.valueOf(unit));
      }
      return List.of(atoms);
    }
  }
}
