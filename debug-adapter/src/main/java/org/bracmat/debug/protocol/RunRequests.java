package org.bracmat.debug.protocol;

import java.util.List;
import java.util.Map;
import org.bracmat.debug.inspect.Refusal;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/**
 * The requests that start and end the {@link Run}. It starts once it is both launched and
 * configured, which an editor may do in either order.
 */
final class RunRequests {
  private final DebugServer server;
  private final Coordinates coordinates;
  private final BreakpointRequests breakpoints;
  private final boolean network;
  private @Nullable Launch launch;
  private volatile @Nullable Run run;
  private boolean isConfigured;

  RunRequests(
      DebugServer server,
      Coordinates coordinates,
      BreakpointRequests breakpoints,
      boolean network) {
    this.server = server;
    this.coordinates = coordinates;
    this.breakpoints = breakpoints;
    this.network = network;
  }

  /** The latest run, which may have ended; null before the launch. */
  @Nullable Run current() {
    return run;
  }

  void launch(Map<String, ?> attributes) {
    if (launch != null) {
      throw new Refusal("A program has been launched already.");
    }
    prepare(Launch.of(attributes));
  }

  void configurationDone() {
    if (!isConfigured && run != null) {
      server.afterResponse(run::start);
    }
    isConfigured = true;
  }

  /** Without new attributes, those of the latest launch hold. */
  void restart(@Nullable Map<String, ?> attributes) {
    Launch again = attributes != null ? Launch.of(attributes) : launch;
    if (again == null) {
      throw new Refusal("No program has been launched.");
    }
    abandon();
    List<Breakpoint> rebound = breakpoints.bindAgain();
    server.afterResponse(() -> rebound.forEach(this::announce));
    prepare(again);
  }

  void terminate() {
    server.afterResponse(
        () -> {
          if (run == null || abandon()) {
            server.editor().terminated(new TerminatedEventArguments());
          }
        });
  }

  void pause() {
    Run going = run;
    if (going != null) {
      server.afterResponse(going::pause);
    }
  }

  /** Ends the program, if it runs, and tells whether it did. Any thread may call this. */
  boolean abandon() {
    Run going = run;
    return going != null && going.abandon();
  }

  private void prepare(Launch wanted) {
    var next = new Run(server, coordinates, wanted, breakpoints.breakpoints(), network);
    if (wanted.program() != null) {
      coordinates.prefer(wanted.program());
    }
    launch = wanted;
    run = next;
    if (isConfigured) {
      server.afterResponse(next::start);
    }
  }

  private void announce(Breakpoint breakpoint) {
    var event = new BreakpointEventArguments();
    event.setReason(BreakpointEventArgumentsReason.CHANGED);
    event.setBreakpoint(breakpoint);
    server.editor().breakpoint(event);
  }
}
