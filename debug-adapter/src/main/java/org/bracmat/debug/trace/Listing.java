package org.bracmat.debug.trace;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.bracmat.debug.explain.Narrator;
import org.bracmat.debug.explain.Piece;
import org.bracmat.debug.explain.Wording;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Local;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.Observer;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A line for each step, call and port in the user's own code, indented as they nest. */
final class Listing implements Report {
  private static final int DEEPEST_INDENT = 30;
  private static final int GUTTER = 8;

  private enum Ink {
    FAINT("2"),
    BOLD("1"),
    RED("31"),
    GREEN("32"),
    YELLOW("33"),
    MAGENTA("35"),
    CYAN("36");

    private final String code;

    Ink(String code) {
      this.code = code;
    }
  }

  private final Narrator narrator;
  private final boolean inColor;
  private final Consumer<String> lines;
  private @Nullable Source source;
  private int indent;

  /** The explanation of a failed match, which waits for the end of its step. */
  private @Nullable String why;

  Listing(Narrator narrator, boolean inColor, Consumer<String> lines) {
    this.narrator = narrator;
    this.inColor = inColor;
    this.lines = lines;
  }

  @Override
  public void add(Event event) {
    Frame frame = event.frame();
    boolean isCall = frame instanceof Frame.Activation a && a.entry() == Observer.Entry.CALL;
    if (!event.isUsersOwn() || (frame instanceof Frame.Activation && !isCall)) {
      return;
    }
    boolean begins = event.kind() == Event.Kind.BEGIN;
    if (begins || !(frame instanceof Frame.Step)) {
      sayWhy();
    }
    indent -= begins ? 0 : 1;
    if (frame instanceof Attempt attempt) {
      port(event, attempt);
    } else if (frame instanceof Frame.Activation call) {
      call(event, call);
    } else if (begins) {
      write(frame, paint(Ink.BOLD, Shown.code(frame.term())));
    } else {
      write(null, paint(event.fails() ? Ink.RED : Ink.FAINT, Wording.outcome(event)));
      sayWhy();
    }
    indent += begins ? 1 : 0;
  }

  @Override
  public void finish() {
    sayWhy();
  }

  private void port(Event event, Attempt attempt) {
    Event.Port port = requireNonNull(event.port());
    Ink ink =
        switch (port) {
          case TRY -> Ink.CYAN;
          case RETRY -> Ink.YELLOW;
          case MATCH -> Ink.GREEN;
          case FAIL -> Ink.RED;
          case CUT -> Ink.MAGENTA;
        };
    String pattern = paint(Ink.BOLD, Shown.code(attempt.term()));
    write(attempt, paint(ink, Wording.of(port)) + " " + pattern + " " + Wording.ofOffer(event));
    Narrator.Failure failure = attempt.isWholeMatch() ? narrator.failureAt(event) : null;
    if (failure != null) {
      Span place = Origins.spanOf(failure.furthest().frame().term());
      why =
          paint(Ink.RED, "why it failed:")
              + " "
              + failure.reason()
              + paint(Ink.FAINT, " (" + lineAndColumn(place) + ")");
    }
  }

  private void call(Event event, Frame.Activation call) {
    if (event.kind() == Event.Kind.END) {
      write(null, paint(Ink.CYAN, "return") + " from " + Wording.of(call));
      return;
    }
    String argument = "";
    for (Local local : call.locals()) {
      if (argument.isEmpty()
          && local.variable().name().equals("arg")
          && local.slot() < local.variable().size()) {
        argument = " with " + Shown.value(local.variable().get(local.slot()), Piece.LONGEST);
      }
    }
    write(call, paint(Ink.CYAN, "call") + " " + Wording.of(call) + argument);
  }

  private void sayWhy() {
    if (why != null) {
      write(null, why);
      why = null;
    }
  }

  private void write(@Nullable Frame at, String text) {
    Span span = at == null ? null : at.term().span();
    if (span != null && span.source() != source) {
      source = span.source();
      lines.accept(paint(Ink.FAINT, "in " + source.name()));
    }
    String place = span == null ? "" : lineAndColumn(span);
    String gutter = paint(Ink.FAINT, place) + " ".repeat(Math.max(GUTTER - place.length(), 1));
    String deeper = indent > DEEPEST_INDENT ? paint(Ink.FAINT, "(" + indent + ") ") : "";
    lines.accept(gutter + "  ".repeat(Math.min(indent, DEEPEST_INDENT)) + deeper + text);
  }

  private static String lineAndColumn(Span span) {
    return span.line() + ":" + span.column();
  }

  private String paint(Ink ink, String text) {
    return inColor && !text.isEmpty() ? "\033[" + ink.code + "m" + text + "\033[0m" : text;
  }
}
