package org.bracmat.syntax.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Statement;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.antlr.BracmatLexer;
import org.bracmat.syntax.recovery.MendedText;
import org.bracmat.syntax.recovery.Recovery;
import org.bracmat.syntax.recovery.SyntaxErrors;
import org.bracmat.syntax.scan.Scanner;

/** Parses a whole source for tools. A text that proves unbalanced is mended and parsed again. */
public final class DocumentParser implements Scanner.Client {
  private final Source source;
  private final Recovery recovery;
  private final MendedText mended;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final List<SyntaxError> errors = new ArrayList<>();

  /** The offsets at which something is wrong or has been mended. */
  private final BitSet flaws = new BitSet();

  private boolean balanced = true;
  private boolean endedEarly;

  private DocumentParser(Source source, Recovery recovery) {
    this.source = source;
    this.recovery = recovery;
    this.mended = recovery.mended();
    recovery.errors().forEach(this::report);
    recovery.repairs().forEach(repair -> flaws.set(repair.start()));
  }

  /** Parses a source from its {@link Source#codeStart} on. */
  public static SyntaxTree parse(Source source) {
    DocumentParser asWritten = new DocumentParser(source, Recovery.none(source));
    SyntaxTree tree = asWritten.tree();
    return asWritten.balanced
        ? tree
        : new DocumentParser(source, Recovery.of(source, source.codeStart())).tree();
  }

  private SyntaxTree tree() {
    Scanner scanner = new Scanner(mended.text(), source.codeStart(), this);
    RankingParser<Expression> parser = new RankingParser<>(new ExpressionBuilder(mended));
    int from = 0;
    boolean terminated;
    do {
      endedEarly = false;
      int parenthesesBefore = scanner.parentheses();
      Tokens tokens = new Tokens(scanner);
      Expression expression = parser.parse(tokens);
      if (tokens.tooDeepAt() >= 0) {
        report(SyntaxErrors.tooDeep(source, mended.original(tokens.tooDeepAt())));
      }
      terminated = tokens.terminator().getType() == BracmatLexer.SEMICOLON;
      int last =
          terminated
              ? mended.original(tokens.terminator().getStartIndex())
              : source.text().length();
      if (scanner.parentheses() != parenthesesBefore) {
        unbalancedAt(tokens.terminator().getStartIndex());
      }
      int flaw = flaws.nextSetBit(from);
      boolean broken = flaw >= 0 && flaw <= last;
      statements.add(
          new Statement(expression, terminated ? last + 1 : expression.end(), terminated, broken));
      from = last + 1;
    } while (terminated);
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    return new SyntaxTree(
        source, List.copyOf(statements), List.copyOf(comments), List.copyOf(errors));
  }

  private void report(SyntaxError error) {
    errors.add(error);
    flaws.set(error.span().start());
  }

  @Override
  public boolean readsPastEarlyEnd(int offset) {
    if (!endedEarly) {
      endedEarly = true;
      reportUnlessSideEffect(SyntaxErrors.earlyEnd(source, mended.original(offset)));
    }
    return true;
  }

  @Override
  public void comment(int start, int end, boolean closed) {
    comments.add(new Comment(mended.original(start), mended.original(end)));
    if (!closed) {
      unbalancedAt(start);
    }
  }

  @Override
  public void quotedPiece(int start, int end, boolean closed) {
    if (!closed) {
      unbalancedAt(start);
    }
  }

  @Override
  public void strayBrace(int offset) {
    unbalancedAt(offset);
  }

  private void unbalancedAt(int offset) {
    balanced = false;
    flaws.set(mended.original(offset));
  }

  private void reportUnlessSideEffect(SyntaxError error) {
    if (recovery.explains(error.span().start())) {
      flaws.set(error.span().start());
    } else {
      report(error);
    }
  }

  /** Reports juxtaposition, and reads it as what was probably meant. */
  private final class Tokens extends StatementTokens {
    Tokens(Scanner scanner) {
      super(scanner);
    }

    @Override
    Token juxtaposed(Token left, Token right) {
      int offset = right.getStartIndex();
      boolean call = left.getType() == BracmatLexer.WORD;
      int written = mended.original(offset);
      reportUnlessSideEffect(
          call
              ? SyntaxErrors.parenthesisAfterAtom(source, written)
              : SyntaxErrors.operandAfterGroup(source, written));
      hold(right);
      return token(call ? BracmatLexer.DOLLAR : BracmatLexer.BLANK, offset, offset);
    }

    @Override
    void unmatched(Token close) {
      unbalancedAt(close.getStartIndex());
    }
  }
}
