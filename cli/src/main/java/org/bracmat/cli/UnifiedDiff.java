package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.lsp.format.Edit;
import org.bracmat.syntax.Encoding;
import org.bracmat.text.Utf8;

/** The difference between two states of a file, as {@code patch} reads it. */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  /** The edits turn the text of one state into that of the other. */
  static byte[] of(String name, byte[] before, byte[] after, String text, List<Edit> edits) {
    List<String> old = lines(before);
    List<String> fresh = lines(after);
    var changes = new ArrayList<Change>();
    for (Change touched : touchedLines(text, edits)) {
      changes.add(withoutEqualLines(touched, old, fresh));
    }
    Patch<String> patch = Patch.generate(old, fresh, changes);
    String label = Utf8.encode(name);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(label, label, old, patch, CONTEXT_LINES);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  /** Read off the edits, because a search for differences takes minutes when most lines change. */
  private static List<Change> touchedLines(String text, List<Edit> edits) {
    var blocks = new ArrayList<Change>();
    int offset = 0;
    int oldLine = 0;
    int newLine = 0;
    for (Edit edit : edits) {
      int untouched = lineFeeds(text.substring(offset, edit.start()));
      int oldStart = oldLine + untouched;
      int newStart = newLine + untouched;
      oldLine = oldStart + lineFeeds(text.substring(edit.start(), edit.end()));
      newLine = newStart + lineFeeds(edit.replacement());
      offset = edit.end();
      if (untouched <= 1 && !blocks.isEmpty()) {
        Change previous = blocks.remove(blocks.size() - 1);
        oldStart = previous.startOriginal;
        newStart = previous.startRevised;
      }
      blocks.add(new Change(DeltaType.CHANGE, oldStart, oldLine + 1, newStart, newLine + 1));
    }
    return blocks;
  }

  private static Change withoutEqualLines(Change block, List<String> old, List<String> fresh) {
    int oldStart = block.startOriginal;
    int newStart = block.startRevised;
    int oldEnd = Math.min(block.endOriginal, old.size());
    int newEnd = Math.min(block.endRevised, fresh.size());
    while (oldStart < oldEnd
        && newStart < newEnd
        && old.get(oldStart).equals(fresh.get(newStart))) {
      oldStart++;
      newStart++;
    }
    while (oldStart < oldEnd
        && newStart < newEnd
        && old.get(oldEnd - 1).equals(fresh.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    return new Change(DeltaType.CHANGE, oldStart, oldEnd, newStart, newEnd);
  }

  private static int lineFeeds(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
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
