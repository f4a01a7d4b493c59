package org.bracmat.markup;

import static org.bracmat.data.Document.END;

import java.util.Arrays;
import org.bracmat.data.Document;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads start and end tags. A tag is scanned before anything is built, since it may turn out to be
 * text, or to have been read before.
 */
final class TagReader {
  /** An attribute's name and value each have a start and an end. */
  private static final int BOUNDS_PER_ATTRIBUTE = 4;

  private final String text;
  private final byte[] bytes;
  private final TextDecoder decoder;
  private final Document.Memo tags;
  private final Document.Memo pairs;

  private int at;
  private int[] bounds = new int[4 * BOUNDS_PER_ATTRIBUTE];
  private int boundsUsed;

  TagReader(Document document, TextDecoder decoder) {
    this.text = document.text();
    this.bytes = document.bytes();
    this.decoder = decoder;
    this.tags = document.new Memo();
    this.pairs = document.new Memo();
  }

  /** The byte at which the last tag ended or went wrong. */
  int stop() {
    return at;
  }

  /** The start tag or empty element whose {@code <} stands there; null if it is ill-formed. */
  @Nullable Term startTag(int open) {
    int nameEnd = Ascii.skipName(bytes, open + 1);
    at = nameEnd;
    if (nameEnd == open + 1 || !scanAttributes()) {
      return null;
    }
    boolean empty = bytes[at] == '/';
    if (empty) {
      at++;
    }
    if (!endsTag(bytes[at])) {
      return null;
    }
    int slot = tags.slot(open, at);
    Term known = tags.get(slot);
    if (known != null) {
      return known;
    }
    Term name = decoder.atom(open + 1, nameEnd);
    return tags.keep(
        slot,
        empty ? Items.element(name, attributes(), Symbol.NIL) : Items.pair(name, attributes()));
  }

  /** The end tag whose {@code <} stands there; null if it is ill-formed or unfinished. */
  @Nullable Term endTag(int open) {
    int nameEnd = Ascii.skipName(bytes, open + 2);
    at = nameEnd;
    if (nameEnd == open + 2) {
      return null;
    }
    at = Ascii.skipBlanks(bytes, nameEnd);
    if (bytes[at] != '>' && bytes[at] != '<') {
      return null;
    }
    int slot = tags.slot(open, nameEnd);
    Term known = tags.get(slot);
    return known != null ? known : tags.keep(slot, Items.endTag(decoder.atom(open + 2, nameEnd)));
  }

  static boolean endsTag(byte unit) {
    return unit == '>' || unit == '<' || unit == END;
  }

  private boolean scanAttributes() {
    boundsUsed = 0;
    while (Ascii.isBlank(bytes[at])) {
      int name = Ascii.skipBlanks(bytes, at);
      at = Ascii.skipName(bytes, name);
      if (at == name) {
        break;
      }
      note(name, at);
      int equals = Ascii.skipBlanks(bytes, at);
      if (bytes[equals] != '=') {
        note(at, at);
      } else if (!scanValue(Ascii.skipBlanks(bytes, equals + 1))) {
        return false;
      }
    }
    return true;
  }

  private boolean scanValue(int start) {
    at = start;
    byte first = bytes[start];
    if (first == '>' || first == '=') {
      return false;
    }
    if (first == '"' || first == '\'') {
      int close = text.indexOf(first, start + 1);
      at = close < 0 ? text.length() : close + 1;
      note(start + 1, close < 0 ? start + 1 : close);
      return true;
    }
    if (first != END) {
      do {
        at++;
      } while (!endsTag(bytes[at]) && !Ascii.isBlank(bytes[at]));
    }
    note(start, at);
    return true;
  }

  private void note(int start, int end) {
    if (boundsUsed == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * boundsUsed);
    }
    bounds[boundsUsed++] = start;
    bounds[boundsUsed++] = end;
  }

  private Term attributes() {
    var list = new Lists.Builder(Operator.BLANK);
    for (int i = 0; i < boundsUsed; i += BOUNDS_PER_ATTRIBUTE) {
      int slot = pairs.slot(bounds[i], bounds[i + 3]);
      Term pair = pairs.get(slot);
      if (pair == null) {
        Term name = decoder.atom(bounds[i], bounds[i + 1]);
        pair = pairs.keep(slot, Items.pair(name, decoder.atom(bounds[i + 2], bounds[i + 3])));
      }
      list.add(pair);
    }
    return list.build();
  }
}
