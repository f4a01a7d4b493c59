package org.bracmat.debug.record;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a chunk as events, as far as they are asked for. */
final class Replay {
  private static final List<Observer.Entry> ENTRIES = List.of(Observer.Entry.values());
  private static final List<Event.Kind> KINDS = List.of(Event.Kind.values());

  private final Chunk chunk;
  private final @Nullable Event[] events = new Event[Chunk.SIZE];
  private @Nullable Frame open;
  private int read;

  Replay(Chunk chunk) {
    this.chunk = chunk;
    this.open = chunk.opening;
  }

  /** Null for an entry that serves only for undoing. */
  @Nullable Event event(int entry) {
    for (; read <= entry; read++) {
      events[read] = next(read);
    }
    return events[entry];
  }

  private @Nullable Event next(int entry) {
    long moment = chunk.start + entry;
    int kind = chunk.kind(entry);
    if (kind <= Chunk.OFFERED_TEXT) {
      open = frame(chunk, entry, open);
      return new Event(moment, Event.Kind.BEGIN, open, null, 0, 0);
    }
    Frame frame = open;
    if (frame == null) {
      return null;
    }
    Object detail = chunk.reference(entry, 0);
    int number = chunk.first(entry);
    return switch (kind) {
      case Chunk.ENDED, Chunk.ANSWERED -> {
        open = frame.parent();
        yield new Event(moment, Event.Kind.END, frame, detail, number, chunk.second(entry));
      }
      case Chunk.ASSIGNED, Chunk.REPLACED ->
          new Event(moment, Event.Kind.ASSIGNMENT, frame, detail, number, 0);
      case Chunk.NOTED -> new Event(moment, KINDS.get(number), frame, detail, 0, 0);
      default -> null;
    };
  }

  /** The frame that begins with an entry. */
  static Frame frame(Chunk chunk, int entry, @Nullable Frame parent) {
    long moment = chunk.start + entry;
    int number = chunk.first(entry);
    if (chunk.kind(entry) == Chunk.ENTERED) {
      return new Frame.Activation(
          parent,
          moment,
          pushesBefore(chunk, entry),
          ENTRIES.get(number),
          chunk.reference(entry, 0, Term.class),
          chunk.reference(entry, 1, Term.class));
    }
    Site site = chunk.reference(entry, 0, Site.class);
    if (chunk.kind(entry) == Chunk.STEP) {
      return new Frame.Step(parent, moment, pushesBefore(chunk, entry), site);
    }
    Offer offer =
        chunk.kind(entry) == Chunk.OFFERED
            ? new Offer.Tree(
                chunk.reference(entry, 1, Term.class), (Term) chunk.reference(entry, 2), number)
            : new Offer.Text(chunk.reference(entry, 1, String.class), number, chunk.second(entry));
    return new Attempt(parent, moment, site, offer);
  }

  /** The unbroken run of pushes that ends just before an entry. */
  static List<Local> pushesBefore(Chunk chunk, int entry) {
    int first = entry;
    while (first > 0 && chunk.kind(first - 1) == Chunk.PUSHED) {
      first--;
    }
    List<Local> earlier = first == 0 ? chunk.pushedBefore : List.of();
    if (first == entry) {
      return earlier;
    }
    var locals = new ArrayList<>(earlier);
    for (int push = first; push < entry; push++) {
      locals.add(new Local(chunk.variable(push), chunk.second(push)));
    }
    return locals;
  }
}
