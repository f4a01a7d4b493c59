package org.bracmat.syntax.parse;

import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.bracmat.syntax.recovery.Recovery;
import org.bracmat.syntax.recovery.SyntaxErrors;
import org.bracmat.syntax.scan.Nesting;
import org.bracmat.syntax.scan.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads a program for running it: one statement at a time, keeping no token or tree of the earlier
 * ones, and stopping at the first error.
 *
 * @param <T> the type of the trees
 */
public final class StatementReader<T> {
  private final Input input;
  private final Scanner scanner;
  private final RankingParser<T> parser;
  private final int codeStart;
  private int offset;
  private int strayBraces;

  /** Reads a source from an offset on. */
  public StatementReader(Source source, int start, TreeBuilder<T> builder) {
    this(source, start, null, builder);
  }

  /** Reads bytes as they come. Offsets count from the first byte that this reader takes. */
  public StatementReader(String name, Feed feed, TreeBuilder<T> builder) {
    this(Source.ofBytes(name, ""), 0, feed, builder);
  }

  private StatementReader(Source source, int start, @Nullable Feed feed, TreeBuilder<T> builder) {
    this.input = feed == null ? new Input(source) : new FedInput(source, feed);
    this.scanner = new Scanner(source.text(), start, input);
    this.parser = new RankingParser<>(builder);
    this.codeStart = start;
    this.offset = start;
  }

  /** Reads the next statement. There is none after one that is {@link Reading#last}. */
  public Reading<T> next() {
    RunnableTokens tokens = new RunnableTokens(scanner);
    T tree = parser.parse(tokens);
    Token terminator = tokens.terminator();
    int start = offset;
    boolean atEnd = terminator.getType() == BracmatLexer.END;
    offset = atEnd ? terminator.getStartIndex() : Scanner.end(terminator);
    Reading.Fault fault = fault(tokens);
    return new Reading<>(
        tree, start, offset, atEnd || fault != null, tokens.malformedBytes(), fault);
  }

  private Reading.@Nullable Fault fault(RunnableTokens tokens) {
    Nesting nesting = scanner.nesting();
    boolean surplus = nesting.parentheses() < 0;
    if (surplus || nesting.isOpen() || strayBraces > 0) {
      int byteAfter = surplus ? input.byteAt(offset) : -1;
      SyntaxError error = cause(tokens.terminator());
      return new Reading.Fault(error, originalMessage(nesting), surplus, byteAfter);
    }
    if (tokens.tooDeepAt() >= 0) {
      SyntaxError error = SyntaxErrors.tooDeep(input.source(), tokens.tooDeepAt());
      return new Reading.Fault(error, "\n" + error.message(), false, -1);
    }
    return null;
  }

  private SyntaxError cause(Token terminator) {
    Source source = input.source();
    boolean cutShort =
        terminator.getType() == BracmatLexer.END && offset + 1 < source.text().length();
    return cutShort && strayBraces == 0
        ? SyntaxErrors.earlyEnd(source, offset)
        : Recovery.firstError(source, codeStart);
  }

  private String originalMessage(Nesting nesting) {
    StringBuilder message = new StringBuilder("\nunbalanced brace }".repeat(strayBraces));
    if (nesting.inQuotes()) {
      message.append("\nunbalanced \"");
    }
    if (nesting.comments() > 0) {
      message.append('\n').append(nesting.comments()).append(" unbalanced \"{\"");
    }
    if (nesting.parentheses() > 0) {
      message.append('\n').append(nesting.parentheses()).append(" unbalanced \"(\"");
    } else if (nesting.parentheses() < 0) {
      message.append("\n1 unbalanced \")\"");
    }
    return message.toString();
  }

  /** A text that is known as a whole, scanned with the original's habits. */
  private class Input implements Scanner.Client {
    private final Source source;

    Input(Source source) {
      this.source = source;
    }

    Source source() {
      return source;
    }

    /** Returns the byte at the offset where scanning stopped, or -1. */
    int byteAt(int offset) {
      return offset < source.text().length() ? source.text().charAt(offset) : -1;
    }

    @Override
    public boolean takesParenthesisAsText() {
      return true;
    }

    @Override
    public boolean readsPastEarlyEnd(int offset) {
      return false;
    }

    @Override
    public void strayBrace(int offset) {
      strayBraces++;
    }
  }

  /** A text that comes in chunks, each ending with a byte at which a statement may end. */
  private final class FedInput extends Input {
    private final Feed feed;
    private final StringBuilder received = new StringBuilder();
    private int latest = ' ';

    FedInput(Source empty, Feed feed) {
      super(empty);
      this.feed = feed;
    }

    @Override
    Source source() {
      return Source.ofBytes(super.source().name(), received.toString());
    }

    @Override
    int byteAt(int offset) {
      return feed.read();
    }

    @Override
    public String nextChunk() {
      if (latest <= 0 || (latest == '\n' && !feed.continuesAfterLine(scanner.nesting()))) {
        return "";
      }
      int start = received.length();
      do {
        latest = feed.read();
        if (latest > 0) {
          received.append((char) latest);
        }
      } while (latest > 0 && latest != '\n' && latest != ';' && latest != ')');
      return received.substring(start);
    }
  }
}
