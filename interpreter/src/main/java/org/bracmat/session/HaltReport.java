package org.bracmat.session;

import org.bracmat.builtin.io.ErrorChannel;
import org.bracmat.builtin.io.Messages;
import org.bracmat.builtin.io.Output;
import org.bracmat.builtin.io.World;
import org.bracmat.print.Printer;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Says why a run has ended. */
public final class HaltReport {
  private static final int LONGEST_LOGGED_TERM = 100_000;

  private HaltReport() {}

  /** The place, the reason, the source line and the calls in progress, each line ending in LF. */
  public static String describe(FatalError error, @Nullable Span statement) {
    var text = new StringBuilder(Messages.at(place(error, statement), "error: " + reason(error)));
    for (FatalError.Frame frame : error.backtrace()) {
      text.append("  in ").append(Messages.shown(frame.function()));
      if (frame.times() > 1) {
        text.append(" (").append(frame.times()).append(" times)");
      }
      text.append(frame.place() == null ? "" : ", called at " + frame.place()).append('\n');
    }
    if (error.callsLeftOut() > 0) {
      text.append("  and ").append(error.callsLeftOut()).append(" more calls\n");
    }
    return text.toString();
  }

  static int write(Halt halt, World world) {
    if (halt instanceof FatalError error) {
      writeFatal(error, world);
      return error.kind().status();
    }
    if (halt instanceof Halt.Exit) {
      return ExitStatus.SUCCESS;
    }
    if (halt instanceof Output.Lost lost && lost.readerLeft()) {
      return ExitStatus.CLOSED_PIPE;
    }
    world.output().writeError(Utf8.encode(Messages.at(null, String.valueOf(halt.getMessage()))));
    return halt instanceof Halt.Cancelled ? ExitStatus.INTERRUPTED : ExitStatus.FAILURE;
  }

  /** A channel that the program chose gets the original's words, which the program may look for. */
  private static void writeFatal(FatalError error, World world) {
    world.output().writeError(Utf8.encode(describe(error, world.programs().latestStatement())));
    Term culprit = error.culprit();
    if (world.errors().kind() == ErrorChannel.Kind.STANDARD_ERROR || culprit == null) {
      return;
    }
    String opening =
        switch (error.kind()) {
          case NOT_A_FUNCTION -> "(Syntax error) The following is not a function:\n\n  ";
          case SUBJECT_NOT_AN_ATOM -> "Error in stringmatch: left operand is not atomic ";
          case TOO_DEEP, OUT_OF_MEMORY -> "";
        };
    try {
      if (!opening.isEmpty()) {
        world.errors().write(opening + Printer.excerpt(culprit, LONGEST_LOGGED_TERM) + "\n");
      }
    } catch (Output.Lost alsoLost) {
      // Standard error has had the news.
    }
  }

  private static @Nullable Span place(FatalError error, @Nullable Span statement) {
    if (error.place() != null) {
      return error.place();
    }
    for (FatalError.Frame frame : error.backtrace()) {
      if (frame.place() != null) {
        return frame.place();
      }
    }
    return statement;
  }

  /** What has gone wrong, without its place. */
  public static String reason(FatalError error) {
    String culprit = error.culprit() == null ? "" : Messages.shown(error.culprit());
    return switch (error.kind()) {
      case NOT_A_FUNCTION ->
          culprit + " is not a function: its value does not have the form LOCALS.BODY";
      case SUBJECT_NOT_AN_ATOM -> "the subject of a string match is not an atom: " + culprit;
      case TOO_DEEP ->
          culprit.isEmpty()
              ? "recursion too deep, or a structure that is nested too deeply or holds itself"
              : "recursion too deep: more than " + Machine.MAX_DEPTH + " levels at " + culprit;
      case OUT_OF_MEMORY ->
          "out of memory: the limit is "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB (Java's option -Xmx)";
    };
  }
}
