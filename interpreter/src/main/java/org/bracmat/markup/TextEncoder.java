package org.bracmat.markup;

import static org.bracmat.markup.Ascii.DEL;

import org.bracmat.text.ByteStringBuilder;
import org.bracmat.text.Utf8;

/** Writes text for a document in a given encoding, escaped as its place demands. */
final class TextEncoder {
  /** Where a text stands. Each place escapes more than the one before it. */
  enum Place {
    VERBATIM,
    TEXT,
    VALUE
  }

  private static final int LAST_OF_LATIN_1 = 0xFF;

  private final ByteStringBuilder output;
  private final boolean utf8;
  private final boolean latin1;

  TextEncoder(ByteStringBuilder output, String encoding) {
    this.output = output;
    this.utf8 = encoding.equalsIgnoreCase(DeclaredEncoding.UTF_8);
    this.latin1 = encoding.equalsIgnoreCase("iso-8859-1");
  }

  void write(String text, Place place) {
    int length = text.length();
    int at = 0;
    while (at < length) {
      char unit = text.charAt(at);
      if (unit >= DEL || unit == '<' || unit == '>' || (unit <= '\'' && unit >= '"')) {
        at = unit > DEL ? writeNonAscii(text, at) : writeAscii(text, at, place);
      } else {
        output.append(unit);
        at++;
      }
    }
  }

  // Each method below writes what stands at a place, and gives the place after it.

  private int writeAscii(String text, int at, Place place) {
    char unit = text.charAt(at);
    if (unit == DEL && place != Place.VERBATIM) {
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (next != '&' && next != DEL) {
        return at + 1;
      }
      output.append(next);
      return at + 2;
    }
    String reference = place == Place.VERBATIM ? "" : reference(unit, place);
    if (reference.isEmpty()) {
      output.append(unit);
    } else {
      output.append(reference);
    }
    return at + 1;
  }

  private static String reference(char unit, Place place) {
    return switch (unit) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> place == Place.VALUE ? "&quot;" : "";
      case '\'' -> place == Place.VALUE ? "&#39;" : "";
      default -> "";
    };
  }

  private int writeNonAscii(String text, int at) {
    int length = Math.max(1, Utf8.sequenceLength(text, at));
    int character = Utf8.codePoint(text, at, length);
    if (utf8 && length > 1) {
      output.append(text, at, at + length);
    } else if (utf8) {
      output.appendCodePoint(character);
    } else if (latin1 && character <= LAST_OF_LATIN_1) {
      output.append((char) character);
    } else {
      output.append("&#").append(Integer.toString(character)).append(';');
    }
    return at + length;
  }
}
