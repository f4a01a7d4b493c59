package org.bracmat.debug.protocol;

import java.util.Arrays;
import org.bracmat.debug.control.Mishap;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;

/** What the adapter tells an editor that it can do. */
final class Abilities {
  private Abilities() {}

  static Capabilities all() {
    var all = new Capabilities();
    all.setSupportsConfigurationDoneRequest(true);
    all.setSupportsRestartRequest(true);
    all.setSupportsTerminateRequest(true);
    all.setSupportsStepBack(true);
    all.setSupportsBreakpointLocationsRequest(true);
    all.setSupportsConditionalBreakpoints(true);
    all.setSupportsHitConditionalBreakpoints(true);
    all.setSupportsLogPoints(true);
    all.setSupportsFunctionBreakpoints(true);
    all.setSupportsDataBreakpoints(true);
    all.setSupportsExceptionInfoRequest(true);
    all.setSupportsDelayedStackTraceLoading(true);
    all.setSupportsEvaluateForHovers(true);
    all.setSupportsSetVariable(true);
    all.setSupportsCompletionsRequest(true);
    all.setCompletionTriggerCharacters(new String[] {"!", "?", "."});
    all.setExceptionBreakpointFilters(
        Arrays.stream(Mishap.values())
            .map(Abilities::filter)
            .toArray(ExceptionBreakpointsFilter[]::new));
    return all;
  }

  private static ExceptionBreakpointsFilter filter(Mishap mishap) {
    var filter = new ExceptionBreakpointsFilter();
    filter.setFilter(BreakpointRequests.filterOf(mishap));
    filter.setLabel(mishap.label());
    filter.setDefault_(mishap == Mishap.FATAL);
    return filter;
  }
}
