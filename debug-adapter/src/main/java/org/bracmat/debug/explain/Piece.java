package org.bracmat.debug.explain;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Offer;
import org.bracmat.debug.source.Shown;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Lists;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Part of a subject. It is counted and cut up without being copied. */
public sealed interface Piece {
  /** How many bytes of a piece are shown in a sentence. */
  int LONGEST = 60;

  /** What an attempt is offered, as a list under the operator that the piece itself has. */
  static Piece of(Attempt attempt) {
    if (attempt.offer() instanceof Offer.Tree tree) {
      return of(tree.piece(), tree.end());
    }
    var text = (Offer.Text) attempt.offer();
    return new Bytes(text.bytes(), text.from(), text.to());
  }

  /** A term, or a run of its elements up to a tail. */
  static Piece of(Term first, @Nullable Term end) {
    boolean algebraic = first.is(Operator.PLUS) || first.is(Operator.TIMES);
    return new Run(first, end, algebraic ? ((Node) first).operator() : Operator.BLANK);
  }

  /**
   * What an event is about. A string pattern that has matched may have taken more than its offer.
   */
  static Piece of(Event event) {
    Piece offered = of((Attempt) event.frame());
    return offered instanceof Bytes text && event.port() == Event.Port.MATCH
        ? new Bytes(text.bytes(), text.from(), Math.max(text.to(), event.reach()))
        : offered;
  }

  /** What an attempt is about at an event at one of its ports, or inside it. */
  static Piece at(Event event, Attempt attempt) {
    return event.frame().began() == attempt.began() ? of(event) : of(attempt);
  }

  /** The same as a list pattern with this operator sees it. */
  Piece under(Operator operator);

  boolean isEmpty();

  /** At most {@code count} elements from a position on. The largest count takes no walk. */
  Piece slice(int first, int count);

  /** Each element as text. Of a character's bytes the first stands for all. */
  List<String> elements();

  /** Its text, cut short. Empty if it is. */
  String text();

  /** Its text as part of a sentence. */
  default String quoted() {
    String text = text();
    return isEmpty() ? "nothing" : text.startsWith("\"") ? text : '"' + text + '"';
  }

  /** The elements of a list up to the tail {@code end}, or any other term. */
  record Run(Term first, @Nullable Term end, Operator operator) implements Piece {
    @Override
    public Piece under(Operator other) {
      return new Run(first, end, other);
    }

    @Override
    public boolean isEmpty() {
      return first.has(Marks.IMPLICIT) || (first.isNil() && operator == Operator.BLANK);
    }

    @Override
    public Piece slice(int from, int count) {
      if (!first.is(operator)) {
        return from == 0 && count > 0 ? this : none();
      }
      Term start = skip(first, from);
      if (start == null || count <= 0) {
        return none();
      }
      if (!start.is(operator)) {
        return new Run(start, null, operator);
      }
      Term after = count == Integer.MAX_VALUE ? null : skip(start, count);
      Term stop = after == null ? end : after;
      Node link = (Node) start;
      return link.right() == stop && !link.left().is(operator)
          ? new Run(link.left(), null, operator)
          : new Run(start, stop, operator);
    }

    @Override
    public List<String> elements() {
      return head(Integer.MAX_VALUE).stream()
          .map(element -> Shown.value(element, LONGEST))
          .toList();
    }

    @Override
    public String text() {
      return isEmpty() ? "" : Shown.value(end == null ? first : value(LONGEST), LONGEST);
    }

    /** As a term of its own, of at most that many elements. */
    public Term value(int most) {
      return end == null ? first : Lists.of(((Node) first).operator(), under(first).head(most));
    }

    private Run under(Term list) {
      return new Run(first, end, ((Node) list).operator());
    }

    private List<Term> head(int most) {
      if (!first.is(operator)) {
        return isEmpty() ? List.of() : List.of(end == null ? first : value(LONGEST));
      }
      var elements = new ArrayList<Term>();
      for (Term rest = first; rest != null && elements.size() < most; rest = skip(rest, 1)) {
        elements.add(rest.is(operator) ? ((Node) rest).left() : rest);
      }
      return elements;
    }

    /** The tail that many elements further on; null if the run does not get so far. */
    private @Nullable Term skip(Term list, int count) {
      Term rest = list;
      for (int i = 0; i < count; i++) {
        if (!rest.is(operator) || ((Node) rest).right() == end) {
          return null;
        }
        rest = ((Node) rest).right();
      }
      return rest;
    }

    private Piece none() {
      return new Run(SmallInt.IMPLICIT_ZERO, null, operator);
    }
  }

  /** Some bytes of a text. */
  record Bytes(String bytes, int from, int to) implements Piece {
    @Override
    public Piece under(Operator operator) {
      return this;
    }

    @Override
    public boolean isEmpty() {
      return from == to;
    }

    @Override
    public Piece slice(int first, int count) {
      int start = from + Math.min(first, to - from);
      return new Bytes(bytes, start, start + Math.max(Math.min(count, to - start), 0));
    }

    @Override
    public List<String> elements() {
      var elements = new ArrayList<String>();
      for (int at = from; at < to; at++) {
        int size = Math.max(Utf8.sequenceLength(bytes, at), 1);
        elements.add(isInsideCharacter(at) ? "" : Utf8.decode(bytes.substring(at, at + size)));
      }
      return elements;
    }

    @Override
    public String text() {
      int cut = Shown.wholeCharacters(bytes, from + LONGEST, to);
      Term atom = Symbol.raw(bytes.substring(from, cut));
      boolean isCut = from < cut && (isInsideCharacter(from) || isInsideCharacter(cut));
      String spelled = isCut ? Shown.fragment(atom) : Shown.value(atom);
      String bare = spelled.startsWith("\"") ? spelled.substring(1, spelled.length() - 1) : spelled;
      return cut < to ? bare + Shown.CUT : bare;
    }

    @Override
    public String quoted() {
      return isEmpty() ? "nothing" : '"' + text() + '"';
    }

    private boolean isInsideCharacter(int at) {
      for (int lead = at - 1; lead >= 0 && lead > at - Utf8.LONGEST; lead--) {
        if (lead + Utf8.sequenceLength(bytes, lead) > at) {
          return true;
        }
      }
      return false;
    }
  }
}
