package org.bracmat.debug.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bracmat.debug.explain.Narrator;
import org.bracmat.debug.explain.Piece;
import org.bracmat.debug.explain.Scene;
import org.bracmat.debug.explain.Stretch;
import org.bracmat.debug.explain.Wording;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** What the lines of the call stack show while the program is stopped at an event. */
public final class Scopes {
  public static final String LOCALS = "Locals";

  /** A heading in the tree of values. */
  public record Scope(String name, Item.Children items) {}

  private final Machine machine;
  private final Values values;
  private final Narrator narrator;
  private final Event event;

  public Scopes(Machine machine, Values values, Narrator narrator, Event event) {
    this.machine = machine;
    this.values = values;
    this.narrator = narrator;
    this.event = event;
  }

  public List<Scope> of(Frame frame) {
    var scopes = new ArrayList<Scope>();
    boolean isTop = frame == event.frame();
    Narrator.Failure failure = isTop ? failure() : null;
    if (failure != null) {
      scopes.add(scope("Why it failed", () -> why(failure)));
    }
    Attempt attempt = frame.nearest(Attempt.class);
    if (attempt != null && attempt.calls() == frame.calls()) {
      scopes.add(scope("Match", () -> match(narrator.sceneAt(event, attempt))));
      scopes.add(scope("Bindings", () -> bindings(narrator.sceneAt(event, attempt))));
      scopes.add(scope("Choice points", () -> choices(narrator.sceneAt(event, attempt))));
    }
    var bindings = new Bindings(machine, values, event.frame(), frame);
    scopes.add(scope(LOCALS, bindings::locals));
    Event last = isTop ? lastStep() : null;
    if (last != null) {
      scopes.add(scope("Last step", () -> outcome(last)));
    }
    scopes.add(scope("Inherited", bindings::inherited));
    scopes.add(scope("Globals", bindings::globals));
    return scopes;
  }

  /** Why the whole match fails here, or has made the last step fail. */
  public Narrator.@Nullable Failure failure() {
    if (event.frame() instanceof Attempt attempt && event.port() != null) {
      return attempt.isWholeMatch() ? narrator.failureAt(event) : null;
    }
    Event last = lastStep();
    return last == null ? null : narrator.failureAt(last);
  }

  /** The end of the step before this stop, unless the stop is in a match. */
  public @Nullable Event lastStep() {
    return event.port() != null ? null : narrator.lastStepBefore(event);
  }

  /** What a match has assigned so far, with the values that those names have now. */
  public List<Item> bindings(Scene scene) {
    return scene.story().assignmentsAt(scene.event()).stream()
        .map(assignment -> values.of(Target.of(assignment), null))
        .toList();
  }

  private List<Item> match(Scene scene) {
    Stretch stretch = scene.stretch();
    Piece whole = stretch.level().whole();
    int[] attempts = scene.story().attemptsAt(scene.event());
    var items = new ArrayList<Item>();
    items.add(Item.note("pattern", Shown.code(scene.attempt().term())));
    items.add(values.of("subject", whole));
    items.add(values.of("consumed", whole.slice(0, stretch.from())));
    items.add(values.of("current", scene.piece()));
    items.add(values.of("remaining", whole.slice(stretch.to(), Integer.MAX_VALUE)));
    items.add(Item.note("position", String.valueOf(scene.attempt().position())));
    String unknown = scene.story().isComplete() ? "" : "more than ";
    items.add(Item.note("attempts", unknown + attempts[attempts.length - 1]));
    Narrator.Failure failure = scene.isAtPort() ? narrator.failureAt(event) : null;
    if (failure != null) {
      items.add(Item.note("reason", failure.reason()));
    }
    return items;
  }

  private static List<Item> choices(Scene scene) {
    return scene.choices().stream()
        .map(choice -> Item.note(Shown.code(choice.attempt().term()), choice.next()))
        .toList();
  }

  private List<Item> why(Narrator.Failure failure) {
    Attempt furthest = (Attempt) failure.furthest().frame();
    return List.of(
        Item.note("reason", failure.reason()),
        Item.note("sub-pattern", Shown.code(furthest.term())),
        values.of("piece", Piece.of(furthest)),
        Item.note("position", String.valueOf(furthest.position())),
        Item.note("written at", Origins.spanOf(furthest.term()).toString()),
        values.of("subject", Piece.of((Attempt) failure.match().frame())));
  }

  private List<Item> outcome(Event end) {
    var items = new ArrayList<Item>();
    items.add(Item.note("step", Shown.code(end.frame().term())));
    items.add(Item.note("status", Wording.status(end)));
    Term value = end.value();
    if (value != null) {
      items.add(values.of("value", value));
    }
    return items;
  }

  private static Scope scope(String name, Supplier<List<Item>> items) {
    return new Scope(name, Item.Children.named(items));
  }
}
