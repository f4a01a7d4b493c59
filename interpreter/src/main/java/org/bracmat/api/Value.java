package org.bracmat.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.List;
import org.bracmat.print.Printer;
import org.bracmat.print.Width;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.CircularTermError;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Numeral;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A Bracmat tree with its status: an atom, or an operator with two operands.
 *
 * <p>A value never changes, and any thread or interpreter may use it. An object in it shows as it
 * was when the value was made. Given back to the interpreter that it came from it is that same
 * object again; any other interpreter gets a copy, in which a hash table is a plain {@code =hash}.
 */
public final class Value {
  private static final int CIRCULAR_EXCERPT = 1000;

  /** How an evaluation came out. */
  public enum Status {
    SUCCESS,
    FAILURE,

    /** A failure with the prefix {@code `}, which {@code &} passes over. */
    IGNORED_FAILURE
  }

  private final Term term;

  Value(Term term) {
    this.term = term;
  }

  /**
   * Gives the atom with this text, in UTF-8, as if it stood between quotes: {@code "12"} is a
   * number, and {@code "-12"} is not.
   *
   * @throws IllegalArgumentException if the text has a zero character, which no atom can hold
   */
  public static Value atom(String text) {
    return ofBytes(Utf8.encode(text));
  }

  /** Gives the atom with these bytes, as {@link #atom(String)} does. */
  public static Value atom(byte[] bytes) {
    return ofBytes(new String(bytes, ISO_8859_1));
  }

  /** Gives an integer. */
  public static Value number(long integer) {
    return number(BigInteger.valueOf(integer));
  }

  /** Gives an integer. */
  public static Value number(BigInteger integer) {
    return new Value(Transfer.copyOf(Numeral.of(integer)));
  }

  /** Gives {@code left.right}. */
  public static Value pair(Value left, Value right) {
    return new Value(Node.of(Operator.DOT, left.term, right.term));
  }

  /** Joins values with blanks as Bracmat does: empty atoms vanish, and lists are spliced in. */
  public static Value list(List<Value> elements) {
    Value[] all = elements.toArray(new Value[0]);
    Term list = Symbol.NIL;
    for (int i = all.length - 1; i >= 0; i--) {
      list = Lists.join(Operator.BLANK, 0, all[i].term, list);
    }
    return new Value(list);
  }

  /** Gives {@code ~}, the plain failure. */
  public static Value failure() {
    return new Value(Symbol.raw("", Prefixes.ofRun("~")));
  }

  /** Tells how the evaluation that gave this value came out. */
  public Status status() {
    return term.succeeded()
        ? Status.SUCCESS
        : term.failed() ? Status.FAILURE : Status.IGNORED_FAILURE;
  }

  /** Tells whether the status is {@link Status#SUCCESS}. */
  public boolean succeeded() {
    return term.succeeded();
  }

  /** Tells whether this is an atom, as numbers are too. */
  public boolean isAtom() {
    return term instanceof Atom;
  }

  /** Tells whether this is an integer or a fraction. */
  public boolean isNumber() {
    return term instanceof Numeral numeral && numeral.isNumber();
  }

  /**
   * Gives an integer, or the numerator of a fraction, with the sign.
   *
   * @throws IllegalStateException unless {@link #isNumber}
   */
  public BigInteger numerator() {
    return number().numerator();
  }

  /**
   * Gives the denominator of a fraction, or 1 for an integer.
   *
   * @throws IllegalStateException unless {@link #isNumber}
   */
  public BigInteger denominator() {
    return number().denominator();
  }

  /** Gives the prefixes as they are printed, such as {@code "%?"}, and the minus of an atom. */
  public String prefixes() {
    return Prefixes.spell(term.prefixes());
  }

  /**
   * Gives the text that {@code str$} makes of it, read as UTF-8, or failing that as Latin-1.
   *
   * @throws IllegalStateException if the value holds itself
   */
  public String text() {
    return Utf8.decode(str());
  }

  /** Gives the bytes of {@link #text}. */
  public byte[] bytes() {
    return str().getBytes(ISO_8859_1);
  }

  /** Gives the operator at the top, such as {@code "."} or {@code " "}; empty for an atom. */
  public String operator() {
    return term instanceof Node node ? node.operator().symbol() : "";
  }

  /**
   * Gives the left operand.
   *
   * @throws IllegalStateException if this is an atom
   */
  public Value left() {
    return new Value(node().left());
  }

  /**
   * Gives the right operand.
   *
   * @throws IllegalStateException if this is an atom
   */
  public Value right() {
    return new Value(node().right());
  }

  /** Gives the elements of a list with blanks: none for the empty atom, and one for any other. */
  public List<Value> elements() {
    return term.isNil()
        ? List.of()
        : Lists.elements(Operator.BLANK, term).stream().map(Value::new).toList();
  }

  /** Gives it as source text on one line. If the value holds itself, the text is cut off. */
  @Override
  public String toString() {
    try {
      return Utf8.decode(Printer.quoted(term, Width.FLAT));
    } catch (CircularTermError endless) {
      return Utf8.decode(Printer.excerpt(term, CIRCULAR_EXCERPT));
    }
  }

  /** Values are equal if they have the same status and the same source text. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value
        && status() == value.status()
        && toString().equals(value.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  Term term() {
    return term;
  }

  private static Value ofBytes(String bytes) {
    if (bytes.indexOf(0) >= 0) {
      throw new IllegalArgumentException("an atom cannot hold a zero byte");
    }
    return new Value(Atom.quoted(bytes));
  }

  private String str() {
    try {
      return Printer.str(term);
    } catch (CircularTermError endless) {
      throw new IllegalStateException(endless.getMessage(), endless);
    }
  }

  /** A copy, as a numeral keeps what it has worked out, and this one is shared by threads. */
  private Numeral number() {
    if (!isNumber()) {
      throw new IllegalStateException("not a number: " + this);
    }
    return (Numeral) Transfer.copyOf((Atom) term);
  }

  private Node node() {
    if (term instanceof Node node) {
      return node;
    }
    throw new IllegalStateException("an atom has no operands: " + this);
  }
}
