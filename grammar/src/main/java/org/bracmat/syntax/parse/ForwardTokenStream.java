package org.bracmat.syntax.parse;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A token stream that holds only the next token and the one before, which is all that our grammar
 * needs. ANTLR's own unbuffered stream takes a quarter of the time of reading a large file.
 */
abstract class ForwardTokenStream implements TokenStream {
  private @Nullable Token previous;
  private @Nullable Token next;
  private int index;

  /** Makes the next token. It is asked for only after the one before has been consumed. */
  abstract Token fetch();

  /** Returns the token that the parser consumed last, if any. */
  final @Nullable Token previous() {
    return previous;
  }

  @Override
  public final @Nullable Token LT(int ahead) {
    return ahead == -1 ? previous : peek(ahead);
  }

  @Override
  public final int LA(int ahead) {
    return peek(ahead).getType();
  }

  @Override
  public final void consume() {
    previous = peek(1);
    next = null;
    index++;
  }

  private Token peek(int ahead) {
    if (ahead != 1) {
      throw unsupported();
    }
    if (next == null) {
      next = fetch();
    }
    return next;
  }

  @Override
  public final int index() {
    return index;
  }

  @Override
  public final String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public final int mark() {
    throw unsupported();
  }

  @Override
  public final void release(int marker) {
    throw unsupported();
  }

  @Override
  public final void seek(int index) {
    throw unsupported();
  }

  @Override
  public final int size() {
    throw unsupported();
  }

  @Override
  public final Token get(int index) {
    throw unsupported();
  }

  @Override
  public final TokenSource getTokenSource() {
    throw unsupported();
  }

  @Override
  public final String getText() {
    throw unsupported();
  }

  @Override
  public final String getText(Interval interval) {
    throw unsupported();
  }

  @Override
  public final String getText(RuleContext context) {
    throw unsupported();
  }

  @Override
  public final String getText(Token start, Token stop) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("one token must decide every choice of the grammar");
  }
}
