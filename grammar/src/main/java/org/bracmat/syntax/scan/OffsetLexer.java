package org.bracmat.syntax.scan;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.antlr.BracmatLexer;

/** The generated lexer without its count of lines and columns, which {@link Source} works out. */
final class OffsetLexer extends BracmatLexer {
  OffsetLexer(CharStream input) {
    super(input);
    setInterpreter(
        new LexerATNSimulator(this, _ATN, _decisionToDFA, _sharedContextCache) {
          @Override
          public void consume(CharStream characters) {
            characters.consume();
          }
        });
  }
}
