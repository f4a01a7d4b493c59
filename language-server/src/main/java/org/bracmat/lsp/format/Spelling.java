package org.bracmat.lsp.format;

import static org.bracmat.syntax.Prefixes.ATOM;
import static org.bracmat.syntax.Prefixes.FRACTION;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.syntax.Prefixes.NUMBER;

import java.util.List;
import org.bracmat.print.Quoting;
import org.bracmat.print.Width;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Word;
import org.bracmat.term.Marks;
import org.bracmat.term.Numeral;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Spells atoms and prefixes as {@code lst$} does, unless that would not read back (printing.md,
 * section 8). Then the author's spelling stays.
 */
final class Spelling {
  private static final char DELETE = 127;

  private final Source source;
  private final Lines lines;
  private final Width width;

  /** What stands before and after a term. */
  record Brackets(String opening, String closing) {}

  Spelling(Source source, Lines lines, Width width) {
    this.source = source;
    this.lines = lines;
    this.width = width;
  }

  /** The text of a word as the interpreter has it, which is what the layout measures. */
  String bytes(Word word) {
    return source.holdsBytes() ? word.text() : Utf8.encode(word.text());
  }

  /** A word inside these groups, the outermost first. */
  String atom(Word word, List<Group> groups, boolean holdsComment) {
    String text = holdsComment ? null : listed(word);
    int prefixes = word.prefixes() ^ toggledBy(groups);
    if (text != null && canMerge(word, groups) && !isReadRaw(prefixes, text)) {
      return Prefixes.spell(prefixes) + text;
    }
    String inner =
        text != null && !isReadRaw(word.prefixes(), text)
            ? Prefixes.spell(word.prefixes()) + text
            : written(word);
    Brackets brackets = separately(groups);
    return brackets.opening + inner + brackets.closing;
  }

  /** The parentheses of a chain inside these groups, should it need any. */
  static Brackets around(List<Group> groups) {
    int prefixes = toggledBy(groups);
    return readsBack(prefixes)
        ? new Brackets(Prefixes.spell(prefixes) + "(", ")")
        : separately(groups);
  }

  /** Each group with prefixes keeps its own parentheses, as in {@code ~(@(a:b))}. */
  private static Brackets separately(List<Group> groups) {
    var opening = new StringBuilder();
    var closing = new StringBuilder();
    for (Group group : groups) {
      if (group.prefixes() != 0) {
        // A minus on a group is dropped, but not before it has kept a ~ from negating.
        opening.append(Prefixes.spell(group.prefixes()));
        opening.append(readsBack(group.prefixes()) ? "(" : "-(");
        closing.append(')');
      }
    }
    return new Brackets(opening.toString(), closing.toString());
  }

  private static int toggledBy(List<Group> groups) {
    int prefixes = 0;
    for (Group group : groups) {
      prefixes ^= group.prefixes();
    }
    return prefixes;
  }

  private static boolean readsBack(int prefixes) {
    return Prefixes.ofRun(Prefixes.spell(prefixes)) == prefixes;
  }

  /** Only an atom's own run decides whether it is looked up, and whether it is a number. */
  private static boolean canMerge(Word word, List<Group> groups) {
    int toggled = toggledBy(groups);
    boolean numeral = Numeral.isSpelledBy(word.text(), 0, word.text().length());
    int fixed = Marks.LOOKUPS | (numeral ? NOT | NUMBER | FRACTION : 0);
    return toggled == 0 || ((toggled & fixed) == 0 && readsBack(word.prefixes() ^ toggled));
  }

  private static boolean isReadRaw(int prefixes, String text) {
    return (prefixes & (ATOM | NONEMPTY)) != 0 && text.startsWith("\"") && text.indexOf('\\') >= 0;
  }

  /** The text with the quotes and escapes of a listing; null if those would put it at risk. */
  private @Nullable String listed(Word word) {
    String bytes = bytes(word);
    String listed = Quoting.spell(bytes, width);
    boolean quoted = listed.startsWith("\"");
    for (int i = 0; i < listed.length(); i++) {
      if (listed.charAt(i) == DELETE || (listed.charAt(i) < ' ' && !quoted)) {
        return null;
      }
    }
    // A string that runs over CR LF means a line feed on one system and both bytes on another.
    if (!lines.areSafeIn(listed) || (bytes.indexOf('\r') >= 0 && written(word).contains("\r"))) {
      return null;
    }
    if (bytes.equals(word.text())) {
      return listed;
    }
    return Utf8.decode(bytes).equals(word.text()) ? Utf8.decode(listed) : null;
  }

  private String written(Word word) {
    return source.text().substring(word.start(), word.end());
  }
}
