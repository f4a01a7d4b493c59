package org.bracmat.syntax.recovery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bracmat.syntax.Repair;

/** A text with repairs made, which can say where each of its offsets was before. */
public final class MendedText {
  private final String text;
  private final List<Repair> repairs;

  /** Where the replacement of each repair starts in the mended text. */
  private final int[] starts;

  /** Makes the repairs, which must not overlap. Insertions at one offset keep their order. */
  MendedText(String original, List<Repair> unsorted) {
    repairs =
        unsorted.stream()
            .sorted(Comparator.comparingInt(Repair::start).thenComparingInt(Repair::end))
            .toList();
    starts = new int[repairs.size()];
    StringBuilder mended = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < starts.length; i++) {
      Repair repair = repairs.get(i);
      mended.append(original, copied, repair.start());
      starts[i] = mended.length();
      mended.append(repair.replacement());
      copied = repair.end();
    }
    text = repairs.isEmpty() ? original : mended.append(original.substring(copied)).toString();
  }

  public String text() {
    return text;
  }

  /** Returns the offset in the original text of an offset in the mended one. */
  public int original(int offset) {
    if (starts.length == 0 || offset < starts[0]) {
      return offset;
    }
    int index = Arrays.binarySearch(starts, offset);
    if (index < 0) {
      index = -index - 2;
    }
    while (index + 1 < starts.length && starts[index + 1] == offset) {
      index++;
    }
    Repair repair = repairs.get(index);
    int beyond = offset - starts[index] - repair.replacement().length();
    return beyond < 0 ? repair.start() : repair.end() + beyond;
  }
}
