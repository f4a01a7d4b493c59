package org.bracmat.debug.explain;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.source.Shape;
import org.bracmat.debug.source.Shown;
import org.bracmat.match.Outcome;
import org.bracmat.term.Node;
import org.jspecify.annotations.Nullable;

/** A match as it is at one event, seen from one of its attempts. */
public final class Scene {
  private static final int MOST_CLAIMS = 100;
  private static final int MOST_CHOICES = 100;

  /** A pattern that can still go another way, and what it would try then. */
  public record Choice(Attempt attempt, String next) {}

  private final Story story;
  private final Lengths lengths;
  private final Event event;
  private final Attempt attempt;

  Scene(Story story, Lengths lengths, Event event, Attempt attempt) {
    this.story = story;
    this.lengths = lengths;
    this.event = event;
    this.attempt = attempt;
  }

  public Story story() {
    return story;
  }

  public Event event() {
    return event;
  }

  public Attempt attempt() {
    return attempt;
  }

  /** Whether the event is at a port of the attempt, and not inside it. */
  public boolean isAtPort() {
    return event.port() != null && event.frame().began() == attempt.began();
  }

  /** The piece that the attempt is about. */
  public Piece piece() {
    return Piece.at(event, attempt);
  }

  public Stretch stretch() {
    return stretchAt(event, attempt);
  }

  /** Where the piece lies that any attempt of the match is about, at one of its events. */
  public Stretch stretchAt(Event moment, Attempt other) {
    Level level = Level.of(other);
    Piece piece = Piece.at(moment, other);
    Piece counted = level.whole() instanceof Piece.Run run ? piece.under(run.operator()) : piece;
    int from = Math.max(other.position() - level.top().position(), 0);
    return new Stretch(level, from, from + lengths.of(counted), lengths.of(level.whole()));
  }

  /** The matches of the earlier sub-patterns that hold a piece, from left to right. */
  public List<Event> taken() {
    return story.takenAt(event, attempt, MOST_CLAIMS);
  }

  /** The splits and alternatives that are open, innermost first. */
  public List<Choice> choices() {
    var choices = new ArrayList<Choice>();
    Episode inner = story.episodeAt(event, attempt);
    for (; inner != null && inner.outer != null; inner = inner.outer) {
      String next = choices.size() < MOST_CHOICES ? next(inner.outer.attempt, inner) : null;
      if (next != null) {
        choices.add(new Choice(inner.outer.attempt, next));
      }
    }
    return choices;
  }

  private @Nullable String next(Attempt outer, Episode inner) {
    if (outer.shape() == Shape.LIST) {
      return nextSplit(outer, inner);
    }
    boolean isSettled = endOf(inner) != null && Outcome.settlesAlternatives(event.number());
    if (outer.shape() != Shape.ALTERNATIVES || !inner.attempt.isFirstChild() || isSettled) {
      return null;
    }
    return "try " + Shown.code(((Node) outer.term()).right()) + " with " + Piece.of(outer).quoted();
  }

  private @Nullable String nextSplit(Attempt list, Episode inner) {
    Node pattern = (Node) list.term();
    boolean isLeft = inner.attempt.isLeftOperand();
    Event leftEnd = isLeft ? endOf(inner) : inner.leftEnd;
    Piece held = leftEnd != null ? Piece.of(leftEnd) : Piece.of(inner.attempt);
    int taken =
        isLeft
            ? lengths.of(held.under(pattern.operator()))
            : inner.attempt.position() - list.position();
    int left = leftEnd == null ? 0 : leftEnd.number() & ~(taken == 0 ? Outcome.STOP : 0);
    int right = isLeft || endOf(inner) == null ? 0 : event.number();
    Piece whole = Piece.of(list).under(pattern.operator());
    if (Outcome.endsSearch(left, right) || taken < 0 || whole.slice(taken, 1).isEmpty()) {
      return null;
    }
    return "retry " + Shown.code(pattern.left()) + " with " + whole.slice(0, taken + 1).quoted();
  }

  /** The event, if it is the end of this episode. */
  private @Nullable Event endOf(Episode episode) {
    boolean ends =
        event.kind() == Event.Kind.END && event.frame().began() == episode.attempt.began();
    return ends ? event : null;
  }
}
