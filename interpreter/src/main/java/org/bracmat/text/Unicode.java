package org.bracmat.text;

/** The properties of characters that Bracmat asks for. */
public final class Unicode {
  private Unicode() {}

  /** The simple one-to-one mapping, without context or locale. */
  public static int toLower(int codePoint) {
    return Character.toLowerCase(codePoint);
  }
}
