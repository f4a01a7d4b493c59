package org.bracmat.syntax.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bracmat.syntax.Repair;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.syntax.recovery.Outline.Stretch;

/**
 * The errors of an unbalanced text, and the repairs that balance it.
 *
 * <p>Quotes and braces come first, since they decide what counts as a parenthesis. Each guess at
 * them is tried by scanning the mended text, and the one that leaves the least disorder is taken.
 */
public final class Recovery {
  private static final int MOST_QUOTE_AND_BRACE_GUESSES = 3;

  /** Within so many chars after a guessed quote or brace, errors are put down to the guess. */
  private static final int REACH = 2000;

  private final Source source;
  private final List<SyntaxError> errors = new ArrayList<>();
  private final List<Repair> repairs = new ArrayList<>();

  /** The offsets at which a further error would only be an echo of one that is reported. */
  private final BitSet explained = new BitSet();

  /** The text with some repairs made. */
  private record Attempt(MendedText mended, Outline outline) {
    int disorder() {
      return 8 * outline.unpairedQuotesAndBraces()
          + 2 * outline.unpairedParentheses()
          + new QuoteFinder(outline).oddness()
          + outline.comments.stream().mapToInt(c -> Math.min(outline.codeLines(c), 6)).sum();
    }
  }

  private Recovery(Source source) {
    this.source = source;
  }

  public static Recovery none(Source source) {
    return new Recovery(source);
  }

  /** Examines a source from an offset on. */
  public static Recovery of(Source source, int start) {
    Recovery recovery = new Recovery(source);
    Attempt attempt = recovery.attempt(List.of(), start);
    for (int i = 0; i < MOST_QUOTE_AND_BRACE_GUESSES; i++) {
      Attempt better = recovery.mendQuoteOrBrace(attempt);
      if (better == attempt) {
        break;
      }
      attempt = better;
    }
    recovery.reportOtherQuotesAndBraces(attempt);
    recovery.dropBracesNearQuotes();
    recovery.explainSurroundings(attempt);
    recovery.mendParentheses(attempt);
    return recovery;
  }

  /** Returns the first error of a source that is known to be unbalanced after an offset. */
  public static SyntaxError firstError(Source source, int start) {
    return of(source, start).errors.stream()
        .min(Comparator.comparingInt(error -> error.span().start()))
        .orElseThrow();
  }

  public List<SyntaxError> errors() {
    return errors;
  }

  public List<Repair> repairs() {
    return repairs;
  }

  public MendedText mended() {
    return new MendedText(source.text(), repairs);
  }

  /** Tells whether an error at an offset would be a mere side effect of a reported one. */
  public boolean explains(int offset) {
    return explained.get(offset);
  }

  private Attempt attempt(List<Repair> more, int start) {
    MendedText mended =
        new MendedText(source.text(), Stream.concat(repairs.stream(), more.stream()).toList());
    return new Attempt(mended, new Outline(mended.text(), start));
  }

  /** Makes the best of the guesses, or returns {@code current} if none is called for. */
  private Attempt mendQuoteOrBrace(Attempt current) {
    Outline outline = current.outline();
    // A lost quote can pair up with an escaped one, but then it upsets more than one parenthesis.
    if (outline.unpairedQuotesAndBraces() == 0 && outline.unpairedParentheses() <= 1) {
      return current;
    }
    List<Slip> guesses = new ArrayList<>(new QuoteFinder(outline).guesses());
    guesses.addAll(BraceFinder.guesses(outline));
    Attempt best = current;
    SyntaxError bestError = null;
    int least = current.disorder();
    for (Slip guess : guesses) {
      if (least == 0 || !isWritten(guess, current)) {
        continue;
      }
      SyntaxError error = guess.toError(source, current.mended());
      Attempt attempt = attempt(List.of(error.repairs().get(0)), outline.start);
      int disorder = attempt.disorder();
      if (disorder < least && balancesBetter(attempt.outline(), outline)) {
        best = attempt;
        bestError = error;
        least = disorder;
      }
    }
    if (bestError != null) {
      repairs.add(bestError.repairs().get(0));
      errors.add(bestError);
    }
    return best;
  }

  /** Odd-looking quotes are legal, so a repair must earn its place by pairing something up. */
  private static boolean balancesBetter(Outline mended, Outline before) {
    int change = mended.unpairedQuotesAndBraces() - before.unpairedQuotesAndBraces();
    return change < 0
        || (change == 0 && mended.unpairedParentheses() < before.unpairedParentheses());
  }

  private void reportOtherQuotesAndBraces(Attempt attempt) {
    Outline outline = attempt.outline();
    List<Slip> slips = new ArrayList<>();
    outline.strayBraces.forEach(at -> slips.add(new Slip(Slip.Kind.SURPLUS_BRACE, at, at)));
    Stretch quote = Outline.unclosed(outline.quotedPieces);
    if (quote != null) {
      slips.add(new Slip(Slip.Kind.LOST_QUOTE, quote.start(), quote.end()));
    }
    Stretch comment = Outline.unclosed(outline.comments);
    if (comment != null) {
      slips.add(new Slip(Slip.Kind.LOST_CLOSE_BRACE, comment.start(), comment.end()));
    }
    for (Slip slip : slips) {
      if (isWritten(slip, attempt)) {
        errors.add(slip.toError(source, attempt.mended()));
      }
    }
  }

  /** Takes out the braces that a lost quote has merely exposed. */
  private void dropBracesNearQuotes() {
    BitSet nearQuotes = new BitSet();
    for (SyntaxError error : errors) {
      if (error.kind() == SyntaxError.Kind.UNCLOSED_QUOTE) {
        setReach(nearQuotes, error);
      }
    }
    errors.removeIf(
        error ->
            error.kind() != SyntaxError.Kind.UNCLOSED_QUOTE
                && nearQuotes.get(error.span().start()));
  }

  /** Distrusts what follows each quote or brace error, and the whole statement around it. */
  private void explainSurroundings(Attempt attempt) {
    BitSet blamed = new BitSet();
    for (SyntaxError error : errors) {
      blamed.set(error.span().start());
      setReach(explained, error);
    }
    int start = 0;
    int next = blamed.nextSetBit(0);
    for (Outline.Part statement : attempt.outline().statements) {
      int end = attempt.mended().original(statement.terminator()) + 1;
      if (next >= 0 && next < end) {
        explained.set(start, end);
        next = blamed.nextSetBit(end);
      }
      start = end;
    }
  }

  private void setReach(BitSet offsets, SyntaxError error) {
    int blamed = error.span().start();
    int gap = error.repairs().get(0).start();
    offsets.set(
        source.lineStart(source.line(Math.min(blamed, gap))), Math.max(blamed, gap) + REACH);
  }

  private void mendParentheses(Attempt attempt) {
    BitSet nearGuesses = (BitSet) explained.clone();
    for (Slip slip : ParenthesisFinder.find(attempt.outline())) {
      SyntaxError error = slip.toError(source, attempt.mended());
      Repair repair = error.repairs().get(0);
      if (!nearGuesses.get(error.span().start()) && !nearGuesses.get(repair.start())) {
        errors.add(error);
      }
      repairs.add(repair);
      explained.set(repair.start(), repair.end() + 1);
    }
  }

  /** Tells whether a slip blames a character of the source, and not one that a repair put in. */
  private static boolean isWritten(Slip slip, Attempt attempt) {
    return attempt.mended().original(slip.offset() + 1) > attempt.mended().original(slip.offset());
  }
}
