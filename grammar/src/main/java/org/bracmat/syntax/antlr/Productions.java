package org.bracmat.syntax.antlr;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Receives the parts of a statement from the parser, from left to right. */
public interface Productions {
  void word(Token word);

  /** Reports that nothing stands where an operand belongs, just before {@code next}. */
  void missingOperand(Token next);

  void operator(Token operator);

  void open();

  void close(@Nullable Token prefixRun, Token open, Token close);
}
