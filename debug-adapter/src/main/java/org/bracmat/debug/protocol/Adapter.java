package org.bracmat.debug.protocol;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bracmat.debug.control.Motion;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;

/**
 * Routes the requests, on the thread that reads them. Whatever makes the program move or sends an
 * event is put off until the response has been written.
 */
public final class Adapter implements IDebugProtocolServer {
  private final DebugServer server;
  private final Coordinates coordinates = new Coordinates();
  private final BreakpointRequests breakpoints = new BreakpointRequests(coordinates);
  private final RunRequests runs;

  Adapter(DebugServer server, boolean network) {
    this.server = server;
    this.runs = new RunRequests(server, coordinates, breakpoints, network);
  }

  void abandonRun() {
    runs.abandon();
  }

  // The life of a session

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments editor) {
    if (editor != null) {
      coordinates.adopt(editor);
    }
    server.afterResponse(() -> server.editor().initialized());
    return now(Abilities::all);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> attributes) {
    return done(() -> runs.launch(attributes == null ? Map.of() : attributes));
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments unused) {
    return done(runs::configurationDone);
  }

  @Override
  public CompletableFuture<Void> restart(RestartArguments request) {
    return done(
        () -> runs.restart(request instanceof DebugServer.Restart r ? r.attributes() : null));
  }

  @Override
  public CompletableFuture<Void> terminate(TerminateArguments unused) {
    return done(runs::terminate);
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments unused) {
    return done(() -> server.afterResponse(server::leave));
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    var thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(StopView.THREAD);
    thread.setName("Bracmat");
    var response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return now(() -> response);
  }

  // Breakpoints

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
    return now(() -> breakpoints.set(request));
  }

  @Override
  public CompletableFuture<BreakpointLocationsResponse> breakpointLocations(
      BreakpointLocationsArguments request) {
    return now(() -> breakpoints.locations(request));
  }

  @Override
  public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
      SetFunctionBreakpointsArguments request) {
    return now(() -> breakpoints.set(request));
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments request) {
    return now(() -> breakpoints.set(request));
  }

  @Override
  public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(
      DataBreakpointInfoArguments request) {
    return atStop(view -> breakpoints.offer(view.target(request)));
  }

  @Override
  public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(
      SetDataBreakpointsArguments request) {
    return now(() -> breakpoints.set(request));
  }

  // Moving

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments unused) {
    var response = new ContinueResponse();
    response.setAllThreadsContinued(true);
    return move(Motion.Forward.CONTINUE).thenApply(moved -> response);
  }

  @Override
  public CompletableFuture<Void> next(NextArguments unused) {
    return move(Motion.Forward.STEP_OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments unused) {
    return move(Motion.Forward.STEP_IN);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments unused) {
    return move(Motion.Forward.STEP_OUT);
  }

  @Override
  public CompletableFuture<Void> stepBack(StepBackArguments unused) {
    return move(Motion.Backward.STEP);
  }

  @Override
  public CompletableFuture<Void> reverseContinue(ReverseContinueArguments unused) {
    return move(Motion.Backward.CONTINUE);
  }

  @JsonRequest("bracmat/goTo")
  public CompletableFuture<Void> goTo(MatchMessages.Destination destination) {
    // After a request of our own, an editor does not take it for granted that the stop is over.
    var continued = new ContinuedEventArguments();
    continued.setThreadId(StopView.THREAD);
    return send(
        errands -> errands.goTo(destination.moment(), () -> server.editor().continued(continued)));
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments unused) {
    return done(runs::pause);
  }

  // Looking around

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
    return atStop(view -> view.stackTrace(request));
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
    return atStop(view -> view.scopes(request));
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
    return atStop(view -> view.variables(request));
  }

  @Override
  public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments request) {
    return atStop(view -> view.setVariable(request));
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
    Run going = runs.current();
    if (going == null || going.errands().areWelcome() || !StopView.isTyped(request)) {
      return atStop(view -> view.evaluate(request));
    }
    var response = new EvaluateResponse();
    response.setResult("");
    return done(() -> going.type(request.getExpression())).thenApply(typed -> response);
  }

  @Override
  public CompletableFuture<CompletionsResponse> completions(CompletionsArguments request) {
    return atStop(view -> view.completions(request));
  }

  @Override
  public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments unused) {
    return atStop(StopView::exceptionInfo);
  }

  @Override
  public CompletableFuture<SourceResponse> source(SourceArguments request) {
    Source source = request.getSource();
    int reference =
        source != null && source.getSourceReference() != null
            ? source.getSourceReference()
            : request.getSourceReference();
    return now(
        () -> {
          var response = new SourceResponse();
          response.setContent(coordinates.listing(reference));
          response.setMimeType("text/x-bracmat");
          return response;
        });
  }

  @JsonRequest("bracmat/attempts")
  public CompletableFuture<MatchMessages.Attempts> attempts(MatchMessages.Page page) {
    return atStop(view -> new MatchMessages.Attempts(view.matchView().attempts(page)));
  }

  @JsonRequest("bracmat/pieces")
  public CompletableFuture<MatchMessages.Pieces> pieces(MatchMessages.Page page) {
    return atStop(view -> new MatchMessages.Pieces(view.matchView().pieces(page)));
  }

  private CompletableFuture<Void> move(Motion motion) {
    return send(errands -> errands.move(motion));
  }

  private <T> CompletableFuture<T> atStop(Function<StopView, T> question) {
    return send(errands -> errands.ask(question));
  }

  private <T> CompletableFuture<T> send(Function<Errands, CompletableFuture<T>> errand) {
    Run going = runs.current();
    return going == null ? Errands.notStopped() : errand.apply(going.errands());
  }

  private static <T> CompletableFuture<T> now(Supplier<T> answer) {
    return CompletableFuture.supplyAsync(answer, Runnable::run);
  }

  private static CompletableFuture<Void> done(Runnable work) {
    return CompletableFuture.runAsync(work, Runnable::run);
  }
}
