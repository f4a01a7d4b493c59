package org.bracmat.cli.prompt;

import java.util.List;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Word;
import org.bracmat.syntax.parse.DocumentParser;
import org.bracmat.syntax.parse.Feed;
import org.bracmat.syntax.scan.Nesting;
import org.bracmat.text.Utf8;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jspecify.annotations.Nullable;

/** Tells the line editor whether Enter ends the input, and which name Tab completes. */
final class LineParser implements Parser {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.COMPLETE) {
      return new NameAtCursor(line, cursor, nameBefore(line, cursor));
    }
    Nesting nesting = nestingAfter(line);
    if (nesting != null && nesting.isOpen()) {
      throw new EOFError(-1, -1, "unfinished", nesting.prompt());
    }
    return new NameAtCursor(line, cursor, "");
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  private static String nameBefore(String line, int cursor) {
    var path = DocumentParser.parse(Source.ofText("", line)).pathTo(Math.max(cursor - 1, 0));
    return !path.isEmpty()
            && path.get(path.size() - 1) instanceof Word word
            && word.textStart() <= cursor
            && cursor <= word.end()
        ? line.substring(word.textStart(), cursor)
        : "";
  }

  /** What is open at the end; null if reading stops before it, at an error. */
  private static @Nullable Nesting nestingAfter(String text) {
    var feed = new Probe(Utf8.encode(text) + "\n");
    var reader = new ProgramReader("", feed);
    boolean last = false;
    while (!last) {
      last = reader.next().last();
    }
    return feed.atEnd;
  }

  private static final class Probe implements Feed {
    private final String bytes;
    private int next;
    private @Nullable Nesting atEnd;

    Probe(String bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return next < bytes.length() ? bytes.charAt(next++) : -1;
    }

    @Override
    public boolean continuesAfterLine(Nesting nesting) {
      if (next == bytes.length()) {
        atEnd = nesting;
      }
      return atEnd == null;
    }
  }

  private record NameAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
