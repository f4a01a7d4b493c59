package org.bracmat.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The characters that are new or different in Unicode 17, compared with Unicode 13. */
final class UnicodeChanges {
  private static final int HEXADECIMAL = 16;
  private static final Range[] RANGES = parse(read());

  /** Consecutive characters with one category, and one distance to each of their two cases. */
  record Range(int first, int last, String category, int toUpper, int toLower) {}

  private UnicodeChanges() {}

  static @Nullable Range find(int codePoint) {
    int low = 0;
    int high = RANGES.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      Range range = RANGES[middle];
      if (codePoint < range.first) {
        high = middle;
      } else if (codePoint > range.last) {
        low = middle + 1;
      } else {
        return range;
      }
    }
    return null;
  }

  private static String read() {
    try (InputStream table = UnicodeChanges.class.getResourceAsStream("unicode-changes.txt")) {
      return new String(requireNonNull(table).readAllBytes(), US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of comment come first. */
  private static Range[] parse(String table) {
    var ranges = new ArrayList<Range>();
    var fields = new StringTokenizer(table.substring(table.indexOf('\n', table.lastIndexOf('#'))));
    while (fields.hasMoreTokens()) {
      int first = number(fields);
      int last = number(fields);
      ranges.add(new Range(first, last, fields.nextToken(), number(fields), number(fields)));
    }
    return ranges.toArray(new Range[0]);
  }

  private static int number(StringTokenizer fields) {
    return Integer.parseInt(fields.nextToken(), HEXADECIMAL);
  }
}
