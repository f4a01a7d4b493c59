package org.bracmat.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.Locale;

/**
 * Prints {@code unicode-changes.txt}: where ICU4J disagrees with the running JDK. Run it on the
 * oldest Java that is supported.
 */
final class UnicodeChangesGenerator {
  private UnicodeChangesGenerator() {}

  public static void main(String[] arguments) {
    System.out.println("# Written by UnicodeChangesGenerator from the Unicode Character Database.");
    System.out.println("# First, last, category, distance to upper case, distance to lower case.");
    int first = 0;
    for (int next = 1; next <= Character.MAX_CODE_POINT; next++) {
      if (!change(next).equals(change(first))) {
        if (!change(first).isEmpty()) {
          System.out.println(hex(first) + " " + hex(next - 1) + " " + change(first));
        }
        first = next;
      }
    }
  }

  static String category(int codePoint) {
    return UCharacter.getPropertyValueName(
        UProperty.GENERAL_CATEGORY, UCharacter.getType(codePoint), UProperty.NameChoice.SHORT);
  }

  /** Empty where the JDK is right. */
  private static String change(int codePoint) {
    int upper = UCharacter.toUpperCase(codePoint);
    int lower = UCharacter.toLowerCase(codePoint);
    if (category(codePoint).equals(Unicode.categoryInJdk(codePoint))
        && upper == Character.toUpperCase(codePoint)
        && lower == Character.toLowerCase(codePoint)) {
      return "";
    }
    return category(codePoint) + " " + hex(upper - codePoint) + " " + hex(lower - codePoint);
  }

  private static String hex(int number) {
    return Integer.toString(number, 16).toUpperCase(Locale.ROOT);
  }
}
