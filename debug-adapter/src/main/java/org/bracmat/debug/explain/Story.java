package org.bracmat.debug.explain;

import static java.util.Comparator.comparingLong;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.History;
import org.jspecify.annotations.Nullable;

/** All that is on record of one match, read once and added to as the match goes on. */
public final class Story {
  /** Reading a long match anew whenever the record moves on would make stepping in it stutter. */
  private static final int MOST_FORGOTTEN = 10_000;

  /** An event at a port, with the number of its sub-pattern or else -1. */
  private record Line(Event event, Episode episode, int part) {}

  private final History history;
  private final Attempt match;
  private final Predicate<Event> isShown;
  private final long start;
  private final Parts parts = new Parts();
  private final List<Line> lines = new ArrayList<>();
  private final List<Event> timeline = new ArrayList<>();

  /** The first assignment to each variable or cell. */
  private final Map<Object, Event> assignments = new LinkedHashMap<>();

  private @Nullable Episode open;
  private long read;
  private boolean isOver;

  Story(History history, Attempt match, Predicate<Event> isShown) {
    this.history = history;
    this.match = match;
    this.isShown = isShown;
    this.start = Math.max(match.began(), history.start());
    this.read = start;
    parts.add(match);
  }

  public Attempt match() {
    return match;
  }

  /** Whether it goes back to the start of the match. */
  public boolean isComplete() {
    return start == match.began();
  }

  public Parts parts() {
    return parts;
  }

  /** The events at the ports, without those in code that is stepped over. */
  public List<Event> timeline() {
    return timeline;
  }

  /** The index in the timeline of the latest event up to a moment; -1 if there is none. */
  public int indexAt(Event event) {
    int found = Collections.binarySearch(timeline, event, comparingLong(Event::moment));
    return found >= 0 ? found : -found - 2;
  }

  /** How often each part has been tried up to an event. The last count is that of all. */
  public int[] attemptsAt(Event event) {
    var counts = new int[parts.all().size() + 1];
    for (int i = lineAt(event); i >= 0; i--) {
      Line line = lines.get(i);
      if (line.event.kind() == Event.Kind.BEGIN) {
        counts[counts.length - 1]++;
        if (line.part >= 0) {
          counts[line.part]++;
        }
      }
    }
    return counts;
  }

  /** The first assignment to each variable or member, up to an event. */
  public List<Event> assignmentsAt(Event event) {
    return assignments.values().stream().filter(first -> first.moment() <= event.moment()).toList();
  }

  /** The matches of the sub-patterns that hold a piece at an event, from left to right. */
  public List<Event> takenAt(Event event, Attempt attempt, int most) {
    Episode episode = episodeAt(event, attempt);
    if (episode == null) {
      return List.of();
    }
    boolean hasMatched = event.port() == Event.Port.MATCH && attempt.shape().hasParts();
    return Claim.last(hasMatched ? episode.after() : episode.before, most);
  }

  /** For an event at which an attempt fails: the failure in it that has come furthest. */
  public @Nullable Event furthestIn(Event failure) {
    Episode episode = episodeAt(failure, (Attempt) failure.frame());
    return episode == null ? null : episode.furthestFailure();
  }

  /** The episode of an attempt that is open at an event, or ends with it. */
  @Nullable Episode episodeAt(Event event, Attempt attempt) {
    int index = lineAt(event);
    Episode episode = index < 0 ? null : lines.get(index).episode;
    while (episode != null && episode.attempt.began() != attempt.began()) {
      episode = episode.outer;
    }
    return episode;
  }

  /** Whether it can be read on, and has little in it that is no longer on record. */
  boolean isCurrent() {
    return read >= history.start() && start + MOST_FORGOTTEN >= history.start();
  }

  void catchUp() {
    for (; !isOver && read <= history.present(); read++) {
      Event event = history.event(read);
      if (event == null) {
        continue;
      }
      if (event.kind() == Event.Kind.ASSIGNMENT && event.frame().calls() == match.calls()) {
        assignments.putIfAbsent(event.detail(), event);
      } else if (event.frame() instanceof Attempt attempt
          && attempt.match().began() == match.began()
          && event.site() != null) {
        add(event, attempt);
      }
    }
  }

  private void add(Event event, Attempt attempt) {
    Episode episode = event.kind() == Event.Kind.END && open != null ? open : begin(attempt);
    open = episode;
    if (event.kind() == Event.Kind.END) {
      episode.end(event);
      open = episode.outer;
      isOver = attempt.isWholeMatch();
    }
    Integer part = parts.numberOf(attempt);
    if (isShown.test(event)) {
      timeline.add(event);
      if (part == null) {
        parts.add(attempt);
        part = parts.numberOf(attempt);
      }
    }
    lines.add(new Line(event, episode, part == null ? -1 : part));
  }

  /** A story that starts in the middle first opens the attempts that it finds in progress. */
  private Episode begin(Attempt attempt) {
    Deque<Attempt> around = new ArrayDeque<>();
    for (Attempt outer = attempt.outer(); open == null && outer != null; outer = outer.outer()) {
      around.push(outer);
    }
    for (Attempt outer : around) {
      open = new Episode(outer, open);
    }
    return new Episode(attempt, open);
  }

  private int lineAt(Event event) {
    int low = 0;
    int high = lines.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lines.get(middle).event.moment() <= event.moment()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
