package org.bracmat.markup;

import static org.bracmat.markup.Ascii.DEL;

import org.bracmat.data.Document;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.bracmat.text.ByteStringBuilder;
import org.bracmat.text.Utf8;

/** Turns stretches of a document into UTF-8 atoms, with their references decoded. */
final class TextDecoder {
  private static final long PAST_CODE_POINTS = 1L << 31;

  private final Document document;
  private final String text;
  private final byte[] bytes;
  private final boolean html;
  private final Document.Memo atoms;
  private final ByteStringBuilder decoded = new ByteStringBuilder();

  /** Whether a byte that is not UTF-8 has been met, after which all is read as ISO 8859-1. */
  private boolean latin1;

  TextDecoder(Document document, boolean html) {
    this.document = document;
    this.text = document.text();
    this.bytes = document.bytes();
    this.html = html;
    this.atoms = document.new Memo();
  }

  Term atom(int from, int to) {
    int slot = atoms.slot(from, to);
    Term known = atoms.get(slot);
    return known != null ? known : atoms.keep(slot, Atom.quoted(decode(from, to)));
  }

  private String decode(int from, int to) {
    int at = plainEnd(from, to);
    if (at == to) {
      return text.substring(from, to);
    }
    decoded.clear();
    decoded.append(bytes, from, at);
    while (at < to) {
      int plain = appendSpecial(at, to);
      at = plainEnd(plain, to);
      decoded.append(bytes, plain, at);
    }
    return decoded.toString();
  }

  private int plainEnd(int from, int to) {
    byte[] source = bytes;
    int at = from;
    while (at < to && source[at] > 0 && source[at] != '&' && source[at] != DEL) {
      at++;
    }
    return at;
  }

  // Each method below appends what stands at a place, and gives the place after it.

  private int appendSpecial(int at, int to) {
    if (bytes[at] == '&') {
      return appendReference(at, to);
    }
    if (bytes[at] == DEL) {
      decoded.append(DEL).append(DEL);
      return at + 1;
    }
    return appendNonAscii(at);
  }

  private int appendNonAscii(int at) {
    if (!latin1) {
      int length = Utf8.sequenceLength(text, at);
      if (length > 0) {
        decoded.append(bytes, at, at + length);
        return at + length;
      }
      latin1 = true;
      document.forgetUpTo(at);
    }
    decoded.appendCodePoint(text.charAt(at));
    return at + 1;
  }

  private int appendReference(int ampersand, int to) {
    int start = ampersand + 1;
    int end = start;
    long number = 0;
    if (bytes[start] == '#') {
      int radix = bytes[start + 1] == 'x' || bytes[start + 1] == 'X' ? 16 : 10;
      end += radix == 16 ? 2 : 1;
      for (int digit; (digit = Character.digit(bytes[end], radix)) >= 0; end++) {
        number = Math.min(number * radix + digit, PAST_CODE_POINTS);
      }
    } else if (Ascii.startsName(bytes[start])) {
      while (bytes[end] > 0 && Ascii.continuesName(bytes[end])) {
        end++;
      }
    }
    if (end >= to || bytes[end] != ';') {
      int copied = end < to && bytes[end] > 0 ? end + 1 : Math.min(end, to);
      decoded.append(bytes, ampersand, copied);
      return copied;
    }
    if (bytes[start] != '#') {
      appendNamed(text.substring(start, end));
    } else if (number > 0 && number < PAST_CODE_POINTS) {
      decoded.appendCodePoint((int) number);
    }
    return end + 1;
  }

  private void appendNamed(String name) {
    String value =
        switch (name) {
          case "amp" -> "&";
          case "lt" -> "<";
          case "gt" -> ">";
          case "quot" -> "\"";
          case "apos" -> "'";
          default -> html ? HtmlEntities.bytes(name) : "";
        };
    decoded.append(value.isEmpty() ? DEL + "&" + name + ";" : value);
  }
}
