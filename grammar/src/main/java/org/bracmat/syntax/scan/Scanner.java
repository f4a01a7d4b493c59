package org.bracmat.syntax.scan;

import static org.bracmat.syntax.antlr.BracmatLexer.CLOSE;
import static org.bracmat.syntax.antlr.BracmatLexer.CLOSE_QUOTE;
import static org.bracmat.syntax.antlr.BracmatLexer.END;
import static org.bracmat.syntax.antlr.BracmatLexer.ESCAPE;
import static org.bracmat.syntax.antlr.BracmatLexer.IN_QUOTES;
import static org.bracmat.syntax.antlr.BracmatLexer.IN_RAW_QUOTES;
import static org.bracmat.syntax.antlr.BracmatLexer.OPEN;
import static org.bracmat.syntax.antlr.BracmatLexer.OPEN_BRACE;
import static org.bracmat.syntax.antlr.BracmatLexer.OPEN_QUOTE;
import static org.bracmat.syntax.antlr.BracmatLexer.PREFIX_RUN;
import static org.bracmat.syntax.antlr.BracmatLexer.SEMICOLON;
import static org.bracmat.syntax.antlr.BracmatLexer.SIGNS;
import static org.bracmat.syntax.antlr.BracmatLexer.SPACE;
import static org.bracmat.syntax.antlr.BracmatLexer.STRAY_BRACE;
import static org.bracmat.syntax.antlr.BracmatLexer.TEXT;

import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lexer's tokens into words, operators, parentheses, semicolons and a final {@code END}.
 * Comments and white space are left out.
 */
public final class Scanner {
  /** Hears of what the tokens do not show, and settles what the readers disagree on. */
  public interface Client {
    /** Tells whether a {@code (} directly after an atom character is one more atom character. */
    default boolean takesParenthesisAsText() {
      return false;
    }

    /** Is told of a NUL, or a backslash before a control character; returns whether to read on. */
    default boolean readsPastEarlyEnd(int offset) {
      return true;
    }

    /** Returns the next chunk of input, or the empty string if there is no more. */
    default String nextChunk() {
      return "";
    }

    default void comment(int start, int end, boolean closed) {}

    default void quotedPiece(int start, int end, boolean closed) {}

    default void strayBrace(int offset) {}
  }

  private static final String ESCAPE_LETTERS = "abtnvfrLD";
  private static final String ESCAPED_BYTES = "\007\b\t\n\013\f\r\016\017";

  private final Characters characters;
  private final BracmatLexer lexer;
  private final Client client;

  private @Nullable Token lookahead;
  private @Nullable Token end;
  private boolean spaced;
  private int parentheses;

  public Scanner(String text, int start, Client client) {
    this.characters = new Characters(text, start);
    this.lexer = new OffsetLexer(characters);
    this.client = client;
  }

  /** Returns the offset just after a token. */
  public static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  public Token next() {
    Token token = lookahead != null ? lookahead : visibleToken();
    lookahead = null;
    spaced = false;
    while (token.getType() == SPACE) {
      spaced = true;
      token = visibleToken();
    }
    switch (token.getType()) {
      case SIGNS, TEXT, ESCAPE, OPEN_QUOTE -> token = word(token);
      case OPEN -> parentheses++;
      case CLOSE -> parentheses--;
      default -> {}
    }
    return token;
  }

  /** Tells whether white space came before the latest token. */
  public boolean spaced() {
    return spaced;
  }

  /** Returns the count of {@code (} less that of {@code )} so far. */
  public int parentheses() {
    return parentheses;
  }

  public Nesting nesting() {
    boolean inQuotes = lexer._mode == IN_QUOTES || lexer._mode == IN_RAW_QUOTES;
    return new Nesting(parentheses, inQuotes, lexer._modeStack.size());
  }

  public static boolean endsStatement(Token token) {
    return token.getType() == SEMICOLON || token.getType() == END;
  }

  private WordToken word(Token first) {
    WordToken word = new WordToken(first.getStartIndex());
    boolean raw = false;
    Token piece = first;
    while (true) {
      int stop = piece.getStopIndex();
      switch (piece.getType()) {
        case SIGNS, TEXT -> raw |= addUnquoted(word, piece);
        case ESCAPE -> word.addText(unescape(piece));
        case OPEN_QUOTE -> {
          stop = addQuoted(word, piece, raw) - 1;
          raw = false;
        }
        case OPEN -> {
          if (!word.hasText()) {
            word.setType(PREFIX_RUN);
          } else if (client.takesParenthesisAsText()) {
            piece = addParenthesis(word, piece);
            raw = false;
            continue;
          }
          lookahead = piece;
          return word;
        }
        default -> {
          lookahead = piece;
          return word;
        }
      }
      word.setStopIndex(stop);
      piece = visibleToken();
    }
  }

  /** Adds signs or text, and tells whether they make the next quoted piece raw. */
  private boolean addUnquoted(WordToken word, Token piece) {
    int start = piece.getStartIndex();
    boolean prefixes = piece.getType() == SIGNS && !word.hasText();
    boolean raw = false;
    for (int i = start; i < end(piece); i++) {
      char c = characters.charAt(i);
      raw |= c == '@' || c == '%';
      if (prefixes) {
        word.addPrefix(c, i + 1);
      }
    }
    if (!prefixes) {
      word.addText(text(piece));
    }
    return raw;
  }

  /** Adds a quoted piece, and returns the offset after it. */
  private int addQuoted(WordToken word, Token quote, boolean raw) {
    if (raw) {
      lexer.mode(IN_RAW_QUOTES);
    }
    Token part = token();
    for (; part.getType() != CLOSE_QUOTE && part.getType() != END; part = token()) {
      word.addText(part.getType() == ESCAPE ? unescape(part) : text(part));
    }
    boolean closed = part.getType() == CLOSE_QUOTE;
    int pieceEnd = closed ? end(part) : part.getStartIndex();
    client.quotedPiece(quote.getStartIndex(), pieceEnd, closed);
    return pieceEnd;
  }

  /** Adds a {@code (} as text. It still counts, and still swallows the white space after it. */
  private Token addParenthesis(WordToken word, Token open) {
    word.addText("(");
    word.setStopIndex(open.getStopIndex());
    parentheses++;
    Token next = visibleToken();
    while (next.getType() == SPACE) {
      next = visibleToken();
    }
    return next;
  }

  private String text(Token token) {
    return characters.substring(token.getStartIndex(), end(token));
  }

  private String unescape(Token escape) {
    char c = characters.charAt(escape.getStopIndex());
    int letter = ESCAPE_LETTERS.indexOf(c);
    return String.valueOf(letter < 0 ? c : ESCAPED_BYTES.charAt(letter));
  }

  /** Returns the next token that is no comment and no stray brace. These separate nothing. */
  private Token visibleToken() {
    while (true) {
      Token token = token();
      switch (token.getType()) {
        case OPEN_BRACE -> skipComment(token);
        case STRAY_BRACE -> client.strayBrace(token.getStartIndex());
        default -> {
          return token;
        }
      }
    }
  }

  private void skipComment(Token open) {
    Token part = open;
    while (!lexer._modeStack.isEmpty() && part.getType() != END) {
      part = token();
    }
    boolean closed = part.getType() != END;
    client.comment(open.getStartIndex(), closed ? end(part) : part.getStartIndex(), closed);
  }

  private Token token() {
    while (end == null) {
      Token token = lexer.nextToken();
      if (token.getType() != END) {
        return token;
      }
      if (!readsOnAfter(token.getStartIndex())) {
        end = token;
      }
    }
    return end;
  }

  private boolean readsOnAfter(int offset) {
    if (offset < characters.size()) {
      characters.seek(offset + 1);
      return offset + 1 < characters.size() && client.readsPastEarlyEnd(offset);
    }
    String chunk = client.nextChunk();
    characters.continueWith(chunk);
    return !chunk.isEmpty();
  }
}
