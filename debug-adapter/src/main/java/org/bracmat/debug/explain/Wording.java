package org.bracmat.debug.explain;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.source.Shape;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.Observer;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Says what happens. */
public final class Wording {
  private Wording() {}

  /** {@code retry ?before with "a b"}, for an event that has a port. */
  public static String ofPort(Event event) {
    return sentence(requireNonNull(event.port()), (Attempt) event.frame(), Piece.of(event));
  }

  /** The sentence with which an attempt began. */
  public static String ofOpen(Attempt attempt) {
    return sentence(
        attempt.isRetry() ? Event.Port.RETRY : Event.Port.TRY, attempt, Piece.of(attempt));
  }

  public static String of(Event.Port port) {
    return port.name().toLowerCase(Locale.ROOT);
  }

  /** What follows the pattern in the sentence of an event that has a port. */
  public static String ofOffer(Event event) {
    return offer((Attempt) event.frame(), Piece.of(event));
  }

  /** The function, the look-up or the kind of statement that is running. */
  public static String of(Frame.Activation activation) {
    Term reference = activation.reference();
    if (activation.entry() == Observer.Entry.STATEMENT) {
      return "statement";
    }
    return activation.entry() == Observer.Entry.CALL ? callee(reference) : Shown.code(reference);
  }

  /** The name under which a function is called, such as {@code f} or {@code stack..push}. */
  public static String callee(Term call) {
    Term callee = ((Node) call).left();
    boolean isPath = callee instanceof Atom || callee.is(Operator.DOT);
    return isPath ? Shown.code(callee) : "(" + Shown.code(callee) + ")";
  }

  /** {@code 1+1 succeeded with 2}, for the end of a step. */
  public static String ofEnd(Event end) {
    return Shown.code(end.frame().term()) + " " + outcome(end);
  }

  /** {@code succeeded with 2}. */
  public static String outcome(Event end) {
    Term value = end.value();
    return value == null ? status(end) : status(end) + " with " + Shown.value(value, Piece.LONGEST);
  }

  /** {@code succeeded} or {@code failed}, for code that ends. */
  public static String status(Event end) {
    return end.value() == null ? "went on to other code" : end.fails() ? "failed" : "succeeded";
  }

  /** Whether a string pattern is not so much offered a piece as asked to look at a position. */
  static boolean looksAhead(Attempt attempt, Piece piece) {
    return piece instanceof Piece.Bytes text
        && text.isEmpty()
        && text.from() < text.bytes().length()
        && attempt.shape() == Shape.LITERAL
        && attempt.term().prefixes() == 0
        && !attempt.term().hasEmptyText();
  }

  private static String sentence(Event.Port port, Attempt attempt, Piece piece) {
    return of(port) + " " + Shown.code(attempt.term()) + " " + offer(attempt, piece);
  }

  private static String offer(Attempt attempt, Piece piece) {
    return looksAhead(attempt, piece) || (attempt.shape() == Shape.PLACE && piece.isEmpty())
        ? "at position " + attempt.position()
        : "with " + piece.quoted();
  }
}
