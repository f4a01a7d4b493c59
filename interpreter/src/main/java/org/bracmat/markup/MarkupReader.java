package org.bracmat.markup;

import static org.bracmat.data.Document.END;

import org.bracmat.data.Document;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;

/** Reads XML or HTML as a flat list of texts and tags, in one pass. No input is refused. */
public final class MarkupReader {
  /** The options {@code HT}, {@code X} and {@code TRM} of {@code get$}. */
  public record Options(boolean html, boolean xml, boolean trim) {}

  private final Options options;
  private final String text;
  private final byte[] bytes;
  private final int end;
  private final TextDecoder decoder;
  private final TagReader tags;
  private final Lists.Builder items = new Lists.Builder(Operator.BLANK);

  private MarkupReader(Document document, Options options) {
    this.options = options;
    this.text = document.text();
    this.bytes = document.bytes();
    this.end = text.length();
    this.decoder = new TextDecoder(document, options.html());
    this.tags = new TagReader(document, decoder);
  }

  public static Term read(String bytes, Options options) {
    var document = new Document(options.trim() ? Ascii.collapseBlanks(bytes) : bytes);
    var reader = new MarkupReader(document, options);
    int at = 0;
    while (at < reader.end) {
      at = reader.item(at);
    }
    return reader.items.build();
  }

  // Each method below adds the item that starts at a place, and gives the place after it.

  private int item(int start) {
    if (bytes[start] != '<') {
      return text(start, start);
    }
    return switch (bytes[start + 1]) {
      case '/' -> endTag(start);
      case '!' -> declaration(start);
      case '?' -> instruction(start);
      default -> startTag(start);
    };
  }

  /** Text that has no markup before {@code resume}. */
  private int text(int start, int resume) {
    int open = text.indexOf('<', resume);
    return addText(start, open < 0 ? end : open);
  }

  private int addText(int start, int stop) {
    Term atom = decoder.atom(start, stop);
    if (!atom.isNil()) {
      items.add(atom);
    }
    return stop;
  }

  private int startTag(int open) {
    Term tag = tags.startTag(open);
    int stop = tags.stop();
    if (tag == null) {
      return notATag(open, stop);
    }
    items.add(tag);
    if (options.html() && !options.xml() && bytes[stop] == '>') {
      String name = Items.name(tag);
      if (Html.holdsRawText(name)) {
        return rawText(stop + 1, "</" + name);
      }
    }
    return after(stop);
  }

  private int endTag(int open) {
    Term tag = tags.endTag(open);
    if (tag == null) {
      return notATag(open, tags.stop());
    }
    items.add(tag);
    return after(tags.stop());
  }

  /** What went wrong at the end of the input vanishes; anything else is text. */
  private int notATag(int open, int offending) {
    return offending == end ? end : text(open, offending);
  }

  private int rawText(int start, String closer) {
    for (int open = text.indexOf('<', start); open >= 0; open = text.indexOf('<', open + 1)) {
      int length = Math.min(closer.length(), end - open);
      if (text.regionMatches(true, open, closer, 0, length)) {
        byte last = bytes[Ascii.skipBlanks(bytes, open + length)];
        if (last == '>' || last == END) {
          return addText(start, open);
        }
      }
    }
    return addText(start, end);
  }

  private int instruction(int open) {
    return verbatim(Items.INSTRUCTION, open, options.xml() ? "?>" : ">");
  }

  private int declaration(int open) {
    if (text.startsWith(Items.COMMENT, open + 1)) {
      return after(tagEnd(verbatim(Items.COMMENT, open, "--")));
    }
    if (text.startsWith(Items.CDATA, open + 1)) {
      return verbatim(Items.CDATA, open, "]]>");
    }
    if (text.startsWith(Items.DOCTYPE, open + 1)) {
      int keywordEnd = open + 1 + Items.DOCTYPE.length();
      if (Ascii.isBlank(bytes[keywordEnd])) {
        return doctype(keywordEnd);
      }
      if (bytes[keywordEnd] == '>') {
        addVerbatim(Items.DOCTYPE, open + 2, keywordEnd);
        return keywordEnd + 1;
      }
    }
    int stop = tagEnd(open + 2);
    if (stop < end) {
      if (stop == open + 3 && bytes[open + 2] == '-') {
        return text(open, stop + 1);
      }
      items.add(Items.pair(Symbol.raw(Items.DECLARATION), decoder.atom(open + 2, stop)));
    }
    return after(stop);
  }

  private int doctype(int start) {
    int stop = start;
    while (stop < end && bytes[stop] != '>') {
      int subsetEnd = bytes[stop] == '[' ? text.indexOf(']', stop) : stop;
      stop = subsetEnd < 0 ? end : subsetEnd + 1;
    }
    if (stop < end) {
      addVerbatim(Items.DOCTYPE, start, stop);
    }
    return after(stop);
  }

  /** An item whose text runs from its keyword to a terminator, and vanishes without one. */
  private int verbatim(String keyword, int open, String terminator) {
    int start = open + 1 + keyword.length();
    int stop = text.indexOf(terminator, start);
    if (stop < 0) {
      return end;
    }
    addVerbatim(keyword, start, stop);
    return stop + terminator.length();
  }

  private void addVerbatim(String keyword, int start, int stop) {
    items.add(Items.pair(Symbol.raw(keyword), Atom.quoted(text.substring(start, stop))));
  }

  private int tagEnd(int from) {
    int at = from;
    while (!TagReader.endsTag(bytes[at])) {
      at++;
    }
    return at;
  }

  /** A {@code <} that ends a tag also begins the next item. */
  private int after(int tagEnd) {
    return bytes[tagEnd] == '>' ? tagEnd + 1 : tagEnd;
  }
}
