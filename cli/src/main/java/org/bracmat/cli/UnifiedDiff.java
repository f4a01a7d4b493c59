package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Encoding;
import org.bracmat.text.Utf8;

/** The difference between two states of a file, as {@code patch} reads it. */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  static byte[] of(String name, byte[] before, byte[] after) {
    List<String> old = lines(before);
    Patch<String> patch = DiffUtils.diff(old, lines(after));
    String label = Utf8.encode(name);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(label, label, old, patch, CONTEXT_LINES);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  /** Lines of bytes. UTF-16 has none, and is shown as UTF-8. */
  private static List<String> lines(byte[] file) {
    String bytes =
        switch (Encoding.of(file)) {
          case UTF_16_BIG_ENDIAN, UTF_16_LITTLE_ENDIAN -> Encoding.programBytes(file);
          default -> new String(file, ISO_8859_1);
        };
    var lines = new ArrayList<>(List.of(bytes.split("\n", -1)));
    String unfinished = lines.remove(lines.size() - 1);
    if (!unfinished.isEmpty()) {
      lines.add(unfinished + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
