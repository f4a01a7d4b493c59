package org.bracmat.text;

import org.jspecify.annotations.Nullable;

/**
 * The properties of characters that Bracmat asks for, as Unicode 17 has them. The JDK answers where
 * nothing has changed since Unicode 13, which is what Java 17 knows.
 */
public final class Unicode {
  /** No character before this one has changed, so most Latin text never loads the table. */
  private static final int FIRST_CHANGED = 0x19B;

  /** Indexed by {@link Character#getType}, which never gives 17. */
  private static final String[] CATEGORIES = {
    "Cn", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Me", "Mc", "Nd", "Nl", "No", "Zs", "Zl", "Zp", "Cc",
    "Cf", "", "Co", "Cs", "Pd", "Ps", "Pe", "Pc", "Po", "Sm", "Sc", "Sk", "So", "Pi", "Pf"
  };

  private Unicode() {}

  /** The simple one-to-one mapping, without context or locale. */
  public static int toLower(int codePoint) {
    UnicodeChanges.Range changed = changed(codePoint);
    return changed != null ? codePoint + changed.toLower() : Character.toLowerCase(codePoint);
  }

  /** The simple one-to-one mapping, without context or locale. */
  public static int toUpper(int codePoint) {
    UnicodeChanges.Range changed = changed(codePoint);
    return changed != null ? codePoint + changed.toUpper() : Character.toUpperCase(codePoint);
  }

  /** The general category, such as {@code Lu}; {@code Cn} for a value that is no character. */
  public static String category(int codePoint) {
    UnicodeChanges.Range changed = changed(codePoint);
    return changed != null ? changed.category() : categoryInJdk(codePoint);
  }

  static String categoryInJdk(int codePoint) {
    return CATEGORIES[Character.getType(codePoint)];
  }

  private static UnicodeChanges.@Nullable Range changed(int codePoint) {
    return codePoint < FIRST_CHANGED ? null : UnicodeChanges.find(codePoint);
  }
}
