package org.bracmat.lsp.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.lsp.format.Piece.Kind;
import org.bracmat.syntax.Comment;

/** The comments of a region, each in the gap before one of its pieces. */
final class Gaps {
  /** A comment, with the number of line ends that the source has on either side of it. */
  record Note(Comment comment, int lineEndsBefore, int lineEndsAfter) {
    boolean startsLine() {
      return lineEndsBefore > 0;
    }

    boolean endsLine() {
      return lineEndsAfter > 0;
    }
  }

  private final Lines lines;
  private final List<Piece> pieces;
  private final Map<Integer, List<Note>> notes = new HashMap<>();
  private final BitSet lineEnding = new BitSet();

  Gaps(Lines lines, Region region, List<Piece> pieces, List<Comment> comments) {
    this.lines = lines;
    this.pieces = pieces;
    int from = region.start();
    int gap = 0;
    for (int i = 0; i < comments.size(); i++) {
      Comment comment = comments.get(i);
      while (pieces.get(gap).start() <= comment.start()) {
        from = Math.max(from, pieces.get(gap++).end());
      }
      int nextComment = i + 1 < comments.size() ? comments.get(i + 1).start() : region.end();
      int to = Math.min(pieces.get(gap).start(), nextComment);
      int before = lines.endsInARow(from, comment.start());
      growing(gap).add(new Note(comment, before, lines.endsInARow(comment.end(), to)));
      from = comment.end();
    }
    notes.keySet().stream().sorted().toList().forEach(this::followTheCode);
    notes.forEach((index, inGap) -> lineEnding.set(index, inGap.stream().anyMatch(Note::endsLine)));
  }

  List<Note> before(int piece) {
    return notes.getOrDefault(piece, List.of());
  }

  /** Whether any comment ends its line. */
  boolean endLines() {
    return !lineEnding.isEmpty();
  }

  /** Whether one does so between these two pieces. */
  boolean endLineBetween(int first, int last) {
    int gap = lineEnding.nextSetBit(first + 1);
    return gap >= 0 && gap <= last;
  }

  /** Where the layout moves an operator to another line, comments stay with their operands. */
  private void followTheCode(int gap) {
    List<Note> inGap = growing(gap);
    if (pieces.get(gap).kind() == Kind.DEFINES && gap > 0) {
      growing(gap + 1).addAll(0, inGap);
      inGap.clear();
    } else if (gap >= 2 && trailsItsLine(gap - 1)) {
      int moved = inGap.size();
      while (moved > 0 && !inGap.get(moved - 1).endsLine()) {
        moved--;
      }
      growing(gap - 1).addAll(inGap.subList(0, moved));
      inGap.subList(0, moved).clear();
    }
  }

  /** Whether it is an operator between two operands, on the same line as the first. */
  private boolean trailsItsLine(int index) {
    Piece left = pieces.get(index - 1);
    Piece operator = pieces.get(index);
    return operator.kind() == Kind.OPERATOR
        && left.endsOperand()
        && pieces.get(index + 1).startsOperand()
        && lines.endsInARow(left.end(), operator.start()) == 0;
  }

  private List<Note> growing(int gap) {
    return notes.computeIfAbsent(gap, unused -> new ArrayList<>());
  }
}
