package org.bracmat.debug.explain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.History;
import org.bracmat.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** Reads the matches of a run from its record. */
public final class Narrator {
  private static final int STORIES_KEPT = 4;

  /**
   * Why something has failed.
   *
   * @param match the end of the attempt that was asked about, or of the match that failed the code
   * @param furthest the end of the attempt in it that came furthest
   */
  public record Failure(Event match, Event furthest, String reason) {}

  private final History history;
  private final Reasons reasons;
  private final Lengths lengths = new Lengths();
  private final Predicate<Event> isShown;

  /** By the moment at which the match began, the least recently used first. */
  private final Map<Long, Story> stories = new LinkedHashMap<>(16, 0.75f, true);

  public Narrator(Machine machine, History history, Predicate<Event> isShown) {
    this.history = history;
    this.reasons = new Reasons(machine, history);
    this.isShown = isShown;
  }

  public Lengths lengths() {
    return lengths;
  }

  /** The innermost match that is in progress at an event, as it is then. */
  public @Nullable Scene sceneAt(Event event) {
    Attempt attempt = event.frame().nearest(Attempt.class);
    return attempt == null ? null : sceneAt(event, attempt);
  }

  /** The match of an attempt that is open at an event, or ends with it. */
  public Scene sceneAt(Event event, Attempt attempt) {
    return new Scene(storyOf(attempt.match()), lengths, event, attempt);
  }

  /** Why an attempt fails at this event; or why code does, if a match has made it fail. */
  public @Nullable Failure failureAt(Event event) {
    Event end = event;
    while (end != null && end.fails() && !(end.frame() instanceof Attempt)) {
      end = endJustBefore(end);
    }
    if (end == null || !end.fails()) {
      return null;
    }
    Event furthest = storyOf(((Attempt) end.frame()).match()).furthestIn(end);
    return furthest == null ? null : new Failure(end, furthest, reasons.of(furthest));
  }

  /** The end of the step that was taken just before an event, unless another has begun since. */
  public @Nullable Event lastStepBefore(Event event) {
    Event end = event.kind() == Event.Kind.END ? event : history.before(event.moment());
    while (end != null && !(isEndOfStep(end) && isShown.test(end))) {
      boolean begins = end.kind() == Event.Kind.BEGIN && end.site() != null && isShown.test(end);
      end = begins ? null : history.before(end.moment());
    }
    return end;
  }

  private static boolean isEndOfStep(Event event) {
    return event.kind() == Event.Kind.END && event.frame() instanceof Frame.Step;
  }

  /** The end of the last thing that a frame did, if it has handed that one's result on. */
  private @Nullable Event endJustBefore(Event end) {
    Event before = history.before(end.moment());
    return before != null && before.kind() == Event.Kind.END ? before : null;
  }

  private Story storyOf(Attempt match) {
    Story story = stories.get(match.began());
    if (story == null || !story.isCurrent()) {
      story = new Story(history, match, isShown);
      stories.put(match.began(), story);
      if (stories.size() > STORIES_KEPT) {
        stories.remove(stories.keySet().iterator().next());
      }
    }
    story.catchUp();
    return story;
  }
}
