package org.bracmat.print;

import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Collects a layout in a buffer, which is emptied into the sink now and then if there is one. */
abstract class TextLayout extends Layout {
  private static final int CHUNK = 8192;

  final StringBuilder buffer = new StringBuilder();
  private final @Nullable Sink sink;

  private TextLayout(Width width, @Nullable Sink sink) {
    super(width);
    this.sink = sink;
  }

  /** Appends the prefixes and the bytes of an atom. */
  static void appendBare(StringBuilder out, Atom atom) {
    appendPrefixes(out, atom);
    if (atom instanceof SmallInt integer) {
      out.append(Math.abs(integer.value()));
    } else {
      out.append(atom.text());
    }
  }

  private static void appendPrefixes(StringBuilder out, Term term) {
    if (term.prefixes() != 0) {
      out.append(Prefixes.spell(term.prefixes()));
    }
  }

  final String text(Term term) {
    write(term);
    return buffer.toString();
  }

  final void stream(Term term) {
    write(term);
    flush();
  }

  /** Appends a part of a text that is no longer than a chunk. */
  abstract void piece(String text, int from, int to);

  final void pieces(String text) {
    for (int from = 0; from < text.length(); ) {
      int to = from + Math.min(CHUNK, text.length() - from);
      piece(text, from, to);
      flushIfFull();
      from = to;
    }
  }

  @Override
  protected void atom(Atom atom) {
    if (atom instanceof SmallInt) {
      appendBare(buffer, atom);
    } else {
      appendPrefixes(buffer, atom);
      spell(atom.text());
    }
  }

  void spell(String text) {
    pieces(text);
  }

  @Override
  protected final void visibleNil(Atom nil) {
    buffer.append("()");
  }

  @Override
  protected final void open(Node chain) {
    appendPrefixes(buffer, chain);
    buffer.append('(');
  }

  @Override
  protected void operator(Node link) {
    buffer.append(link.operator().symbol());
    flushIfFull();
  }

  @Override
  protected final void close(Node chain) {
    buffer.append(')');
    flushIfFull();
  }

  @Override
  protected final void spaces(int count) {
    for (int i = 0; i < count; i++) {
      buffer.append(' ');
    }
  }

  @Override
  protected final void newLine(int margin) {
    buffer.append('\n');
    spaces(margin);
  }

  private void flushIfFull() {
    if (buffer.length() >= CHUNK) {
      flush();
    }
  }

  private void flush() {
    if (sink != null) {
      sink.write(buffer.toString());
      buffer.setLength(0);
    }
  }

  /** Atoms are their bytes, but for the two that stand for operators. */
  static final class Plain extends TextLayout {
    Plain(Width width, @Nullable Sink sink) {
      super(width, sink);
    }

    @Override
    void piece(String text, int from, int to) {
      String piece = text.substring(from, to);
      if (piece.indexOf(Quoting.LOG) >= 0 || piece.indexOf(Quoting.DERIVATIVE) >= 0) {
        piece = piece.replace("" + Quoting.LOG, "\\L").replace("" + Quoting.DERIVATIVE, "\\D");
      }
      buffer.append(piece);
    }
  }

  /** Atoms have the quotes and escapes that make them read back. */
  static class Quoted extends TextLayout {
    private final Width width;

    Quoted(Width width, @Nullable Sink sink) {
      super(width, sink);
      this.width = width;
    }

    @Override
    final void spell(String text) {
      String quote = Quoting.quoteFor(text, width);
      buffer.append(quote);
      pieces(text);
      buffer.append(quote);
    }

    @Override
    final void piece(String text, int from, int to) {
      Quoting.appendEscaped(buffer, text, from, to, width);
    }
  }

  /** The flat quoted form, which stops soon after a limit. */
  static final class Excerpt extends Quoted {
    private final int limit;

    Excerpt(int limit) {
      super(Width.FLAT, null);
      this.limit = limit;
    }

    @Override
    protected boolean hasEnough() {
      return buffer.length() > limit;
    }

    @Override
    protected void atom(Atom atom) {
      if (atom instanceof Symbol symbol && symbol.length() > limit) {
        String head = symbol.buffer().substring(symbol.offset(), symbol.offset() + limit + 1);
        super.atom(Symbol.raw(head, symbol.flags()));
      } else {
        super.atom(atom);
      }
    }

    /** What has been written, as far as it is within the limit. */
    String head() {
      int end = Math.min(limit, buffer.length());
      while (end > 0 && end < buffer.length() && Utf8.isContinuation(buffer.charAt(end))) {
        end--;
      }
      return buffer.substring(0, end);
    }
  }

  /** The text of {@code str$}: bytes as they are, and no blank operators. */
  static final class Bare extends TextLayout {
    Bare() {
      super(Width.FLAT, null);
    }

    @Override
    void piece(String text, int from, int to) {
      buffer.append(text.substring(from, to));
    }

    @Override
    protected void operator(Node link) {
      switch (link.operator()) {
        case BLANK -> {}
        case LOG -> buffer.append(Quoting.LOG);
        case DERIVATIVE -> buffer.append(Quoting.DERIVATIVE);
        default -> super.operator(link);
      }
    }
  }
}
