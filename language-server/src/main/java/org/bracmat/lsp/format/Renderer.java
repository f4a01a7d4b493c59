package org.bracmat.lsp.format;

import java.util.List;
import org.bracmat.lsp.format.Gaps.Note;
import org.bracmat.lsp.format.Piece.Kind;
import org.bracmat.print.Layout;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Source;

/** Writes the pieces of a region, and fills the gaps between them with space and comments. */
final class Renderer {
  /** Between statements, one empty line is kept. */
  private static final int MOST_LINE_ENDS = 2;

  private final Source source;
  private final Lines lines;
  private final Region region;
  private final Patch patch;

  Renderer(Source source, Lines lines, Region region) {
    this.source = source;
    this.lines = lines;
    this.region = region;
    this.patch = new Patch(source.text(), region.start());
  }

  List<Edit> render(List<Piece> pieces, Gaps gaps) {
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      List<Note> notes = gaps.before(i);
      if (i == 0 || piece.kind() == Kind.END_OF_TEXT) {
        betweenStatements(i == 0 ? region.start() : pieces.get(i - 1).end(), notes, piece, i == 0);
      } else if (notes.isEmpty()) {
        space(piece.space());
      } else if (piece.space().contains("\n")) {
        atLineBreak(notes, piece, piece.space());
      } else if (piece.kind() == Kind.SEMICOLON && haveLinesOfTheirOwn(notes)) {
        atLineBreak(notes, piece, piece.space() + "\n");
      } else {
        withinLine(pieces.get(i - 1), notes, piece);
      }
      patch.put(piece.text(), piece.start());
    }
    return patch.finish(region.end());
  }

  private static boolean haveLinesOfTheirOwn(List<Note> notes) {
    return notes.stream().anyMatch(note -> note.startsLine() || note.endsLine());
  }

  /** Comments keep their lines here, and every statement starts a line. */
  private void betweenStatements(int from, List<Note> notes, Piece next, boolean startsRegion) {
    boolean atTop = startsRegion && from == source.codeStart();
    for (Note note : notes) {
      if (atTop || note.startsLine()) {
        space(lineEnds(note.lineEndsBefore(), atTop));
        ownLine(note, 0);
      } else {
        patch.write(lines.blanksBefore(note.comment().start()));
        comment(note);
      }
      atTop = false;
    }
    int written =
        notes.isEmpty()
            ? lines.endsInARow(from, next.start())
            : notes.get(notes.size() - 1).lineEndsAfter();
    if (next.kind() == Kind.END_OF_TEXT) {
      boolean keepsBlanks = notes.isEmpty() && !lines.trims() && !next.space().contains("\n");
      space((keepsBlanks ? next.space() : "") + lineEnds(written, atTop));
    } else {
      // A statement that starts with an operator brings an empty line of its own.
      int own = (int) next.space().chars().filter(c -> c == '\n').count();
      space(lineEnds(Math.max(written - own, atTop ? 0 : 1), atTop) + next.space());
    }
  }

  private String lineEnds(int written, boolean atTop) {
    boolean followsScriptLine = source.line(source.codeStart()) > 1;
    int most = !atTop ? MOST_LINE_ENDS : followsScriptLine ? MOST_LINE_ENDS - 1 : 0;
    return "\n".repeat(Math.min(written, most));
  }

  /** Comments that follow code end its line; the others get lines above the next piece. */
  private void atLineBreak(List<Note> notes, Piece next, String space) {
    int lastBreak = space.lastIndexOf('\n');
    int margin = space.length() - lastBreak - 1;
    boolean above = false;
    for (Note note : notes) {
      if (note.startsLine()) {
        space("\n");
        ownLine(note, next.kind() == Kind.CLOSE ? margin + Layout.INDENT : margin);
        above = true;
      } else {
        space(" ");
        comment(note);
      }
    }
    space(space.substring(above ? lastBreak : space.indexOf('\n')));
  }

  /** If a comment ends the line, the code goes on below, in the column that it would have had. */
  private void withinLine(Piece previous, List<Note> notes, Piece next) {
    space(previous.endsOperand() || !next.space().isEmpty() ? " " : "");
    comment(notes.get(0));
    for (Note note : notes.subList(1, notes.size())) {
      if (note.startsLine()) {
        space("\n");
        ownLine(note, next.column());
      } else {
        space(" ");
        comment(note);
      }
    }
    if (notes.get(notes.size() - 1).endsLine() || next.headsLines()) {
      space("\n" + " ".repeat(next.column()));
    } else if (next.startsOperand()) {
      space(" ");
    }
  }

  /** A comment of several lines stays in its column, since its other lines cannot follow. */
  private void ownLine(Note note, int column) {
    Comment comment = note.comment();
    boolean severalLines = lines.endsInARow(comment.start(), comment.end()) > 0;
    patch.write(severalLines ? lines.blanksBefore(comment.start()) : " ".repeat(column));
    comment(note);
  }

  private void comment(Note note) {
    Comment comment = note.comment();
    patch.put(source.text().substring(comment.start(), comment.end()), comment.start());
  }

  private void space(String space) {
    patch.write(lines.spell(space));
  }
}
