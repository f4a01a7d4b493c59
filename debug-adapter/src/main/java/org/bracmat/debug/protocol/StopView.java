package org.bracmat.debug.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.control.Mishap;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.control.Stop;
import org.bracmat.debug.explain.Scene;
import org.bracmat.debug.inspect.CallStack;
import org.bracmat.debug.inspect.Completions;
import org.bracmat.debug.inspect.Console;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.inspect.Target;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Range;
import org.bracmat.syntax.Span;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.CompletionItemType;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.CompletionsResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/** Answers the requests about one stop. A frame's id is its place in the call stack, from 1. */
final class StopView {
  static final int THREAD = 1;

  /** For an editor that asks for all frames of a runaway recursion. */
  private static final int MOST_FRAMES = 1000;

  private final Debugger debugger;
  private final Stop stop;
  private final Coordinates coordinates;
  private final CallStack stack;
  private final ValueTree values = new ValueTree();

  StopView(Debugger debugger, Stop stop, Coordinates coordinates) {
    this.debugger = debugger;
    this.stop = stop;
    this.coordinates = coordinates;
    this.stack = new CallStack(stop.event());
  }

  StoppedEventArguments stoppedEvent() {
    var event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(stop.reason().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    event.setDescription(debugger.describe(stop));
    String why = debugger.why(stop);
    event.setText(why != null ? why : stop.remark());
    if (stop.breakpoint() != null) {
      event.setHitBreakpointIds(new Integer[] {stop.breakpoint().id()});
    }
    return event;
  }

  MatchMessages.Event matchEvent() {
    Scene scene = debugger.narrator().sceneAt(stop.event());
    return new MatchMessages.Event(
        scene == null
            ? null
            : new MatchView(scene).match(debugger.narrator(), debugger.scopes(stop), coordinates));
  }

  MatchView matchView() {
    Scene scene = debugger.narrator().sceneAt(stop.event());
    if (scene == null) {
      throw new Refusal("The program is not in a match.");
    }
    return new MatchView(scene);
  }

  String startOfRecord() {
    return debugger.history().start() == 0
        ? "This is the start of the record, and of the program."
        : "This is the start of the record. To keep more, raise the launch attribute \"history\".";
  }

  Motion motionTo(long moment) {
    var event = debugger.history().event(moment);
    if (event == null || event.site() == null) {
      throw new Refusal("That attempt is not on record.");
    }
    return new Motion.To(moment);
  }

  StackTraceResponse stackTrace(StackTraceArguments request) {
    int first = request.getStartFrame() == null ? 0 : Math.max(request.getStartFrame(), 0);
    int levels =
        request.getLevels() == null || request.getLevels() <= 0 ? MOST_FRAMES : request.getLevels();
    var frames = new ArrayList<StackFrame>();
    for (CallStack.Line line : stack.lines(first, levels)) {
      frames.add(frame(first + frames.size() + 1, line));
    }
    var response = new StackTraceResponse();
    response.setStackFrames(frames.toArray(new StackFrame[0]));
    response.setTotalFrames(stack.length());
    return response;
  }

  ScopesResponse scopes(ScopesArguments request) {
    Frame frame = frame(request.getFrameId());
    var response = new ScopesResponse();
    response.setScopes(
        debugger.scopes(stop).of(frame).stream()
            .map(s -> values.scope(s, frame))
            .toArray(Scope[]::new));
    return response;
  }

  VariablesResponse variables(VariablesArguments request) {
    return values.variables(request);
  }

  SetVariableResponse setVariable(SetVariableArguments request) {
    int parent = request.getVariablesReference();
    Target target = values.target(parent, request.getName());
    if (target == null) {
      throw new Refusal("Only a variable or a member can be set.");
    }
    Frame frame = values.frameOf(parent);
    Variable shown =
        values.variable(debugger.console(stop, frame).assign(target, request.getValue()), frame);
    var response = new SetVariableResponse();
    response.setValue(shown.getValue());
    response.setType(shown.getType());
    response.setVariablesReference(shown.getVariablesReference());
    response.setIndexedVariables(shown.getIndexedVariables());
    return response;
  }

  EvaluateResponse evaluate(EvaluateArguments request) {
    Frame frame = frame(request.getFrameId());
    Console console = debugger.console(stop, frame);
    String text = request.getExpression();
    Variable shown =
        values.variable(isTyped(request) ? console.execute(text) : console.watch(text), frame);
    var response = new EvaluateResponse();
    response.setResult(shown.getValue());
    response.setType(shown.getType());
    response.setVariablesReference(shown.getVariablesReference());
    response.setIndexedVariables(shown.getIndexedVariables());
    return response;
  }

  static boolean isTyped(EvaluateArguments request) {
    return request.getContext() == null
        || request.getContext().equals(EvaluateArgumentsContext.REPL);
  }

  CompletionsResponse completions(CompletionsArguments request) {
    List<String> lines = List.of(request.getText().split("\r?\n", -1));
    int index = request.getLine() == null ? 0 : coordinates.ownLine(request.getLine()) - 1;
    String line = lines.get(Math.max(Math.min(index, lines.size() - 1), 0));
    int end = Math.max(Math.min(coordinates.ownColumn(request.getColumn()) - 1, line.length()), 0);
    Completions found =
        Completions.after(
            line.substring(0, end), debugger.console(stop, frame(request.getFrameId())));
    var items = new ArrayList<CompletionItem>();
    for (String name : found.names()) {
      var item = new CompletionItem();
      item.setLabel(name);
      item.setType(found.areMembers() ? CompletionItemType.FIELD : CompletionItemType.VARIABLE);
      item.setLength(found.typed());
      items.add(item);
    }
    var response = new CompletionsResponse();
    response.setTargets(items.toArray(new CompletionItem[0]));
    return response;
  }

  /** What a data breakpoint is asked for. */
  @Nullable Target target(DataBreakpointInfoArguments request) {
    Integer parent = request.getVariablesReference();
    return parent != null && parent > 0
        ? values.target(parent, request.getName())
        : debugger.console(stop, frame(request.getFrameId())).target(request.getName());
  }

  ExceptionInfoResponse exceptionInfo() {
    Mishap mishap = stop.mishap();
    String why = debugger.why(stop);
    if (mishap == null && why == null) {
      throw new Refusal("Nothing has failed here.");
    }
    String what = mishap == null ? null : debugger.describe(stop);
    var response = new ExceptionInfoResponse();
    response.setExceptionId(mishap == null ? "The match failed" : mishap.label());
    response.setDescription(what == null ? why : why == null ? what : what + ": " + why);
    response.setBreakMode(mishap == null ? ExceptionBreakMode.NEVER : ExceptionBreakMode.ALWAYS);
    return response;
  }

  private StackFrame frame(int id, CallStack.Line line) {
    Span span = Origins.spanOf(line.frame().term());
    Range range = coordinates.shifted(Range.of(span));
    var frame = new StackFrame();
    frame.setId(id);
    frame.setName(line.name());
    frame.setSource(coordinates.source(span.source()));
    frame.setLine(range.line());
    frame.setColumn(range.column());
    frame.setEndLine(range.endLine());
    frame.setEndColumn(range.endColumn());
    if (!Origins.isUsersOwn(line.frame().term())) {
      frame.setPresentationHint(StackFramePresentationHint.SUBTLE);
    }
    return frame;
  }

  private Frame frame(@Nullable Integer id) {
    List<CallStack.Line> lines = stack.lines(id == null ? 0 : Math.max(id - 1, 0), 1);
    if (lines.isEmpty()) {
      throw new Refusal("There is no such frame.");
    }
    return lines.get(0).frame();
  }
}
