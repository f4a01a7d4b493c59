package org.bracmat.debug.protocol;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bracmat.debug.control.Breakpoints;
import org.bracmat.debug.control.FunctionName;
import org.bracmat.debug.control.Mishap;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.inspect.Target;
import org.bracmat.debug.source.Place;
import org.bracmat.debug.source.Places;
import org.bracmat.debug.source.Range;
import org.bracmat.syntax.SyntaxError;
import org.bracmat.text.Utf8;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointLocation;
import org.eclipse.lsp4j.debug.BreakpointLocationsArguments;
import org.eclipse.lsp4j.debug.BreakpointLocationsResponse;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.FunctionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The requests that set breakpoints. They can come at any time, also before the launch. */
final class BreakpointRequests {
  private static final String GLOBAL = "global ";

  /** What was asked for in one file, and the id of the first breakpoint. */
  private record FileRequest(SetBreakpointsArguments arguments, int firstId) {}

  private final Coordinates coordinates;
  private final Breakpoints breakpoints = new Breakpoints();
  private final Map<Path, FileRequest> files = new HashMap<>();

  /** The locals and members that the editor has been given an id for. */
  private final Map<String, Target> targets = new ConcurrentHashMap<>();

  private int lastId;

  BreakpointRequests(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  Breakpoints breakpoints() {
    return breakpoints;
  }

  static String filterOf(Mishap mishap) {
    return mishap.name().toLowerCase(Locale.ROOT);
  }

  SetBreakpointsResponse set(SetBreakpointsArguments arguments) {
    var request = new FileRequest(arguments, lastId + 1);
    lastId += wanted(arguments).size();
    String path = arguments.getSource().getPath();
    Path file = path == null ? null : coordinates.opened(path);
    if (file != null) {
      files.put(file, request);
    }
    var response = new SetBreakpointsResponse();
    response.setBreakpoints(bind(file, request));
    return response;
  }

  /** Finds the places again, in the files as they are now, and gives what has become of each. */
  List<Breakpoint> bindAgain() {
    var all = new ArrayList<Breakpoint>();
    files.forEach((file, request) -> all.addAll(Arrays.asList(bind(file, request))));
    return all;
  }

  BreakpointLocationsResponse locations(BreakpointLocationsArguments request) {
    int first = coordinates.ownLine(request.getLine());
    int last = request.getEndLine() == null ? first : coordinates.ownLine(request.getEndLine());
    int from = request.getColumn() == null ? 0 : coordinates.ownColumn(request.getColumn());
    int to =
        request.getEndColumn() == null
            ? Integer.MAX_VALUE
            : coordinates.ownColumn(request.getEndColumn());
    String path = request.getSource().getPath();
    Places places = placesIn(path == null ? null : Coordinates.path(path));
    var locations = new ArrayList<BreakpointLocation>();
    for (Range own : places == null ? List.<Range>of() : places.onLines(first, last)) {
      if ((own.line() > first || own.column() >= from)
          && (own.line() < last || own.column() <= to)) {
        Range range = coordinates.shifted(own);
        var location = new BreakpointLocation();
        location.setLine(range.line());
        location.setColumn(range.column());
        location.setEndLine(range.endLine());
        location.setEndColumn(range.endColumn());
        locations.add(location);
      }
    }
    var response = new BreakpointLocationsResponse();
    response.setBreakpoints(locations.toArray(new BreakpointLocation[0]));
    return response;
  }

  SetFunctionBreakpointsResponse set(SetFunctionBreakpointsArguments request) {
    var accepted = new ArrayList<Breakpoints.OnFunction>();
    var answers = new ArrayList<Breakpoint>();
    for (FunctionBreakpoint each : request.getBreakpoints()) {
      answers.add(
          answer(
              ++lastId,
              answer ->
                  accepted.add(
                      new Breakpoints.OnFunction(
                          own(answer, each.getCondition(), each.getHitCondition(), null),
                          new FunctionName(each.getName())))));
    }
    breakpoints.setOnFunctions(accepted);
    var response = new SetFunctionBreakpointsResponse();
    response.setBreakpoints(answers.toArray(new Breakpoint[0]));
    return response;
  }

  DataBreakpointInfoResponse offer(@Nullable Target target) {
    var response = new DataBreakpointInfoResponse();
    if (target == null) {
      response.setDescription("Only a variable or a member can be watched.");
      return response;
    }
    String global =
        target instanceof Target.Global whole
            ? whole.bytes()
            : target instanceof Target.Slot slot && slot.isGlobal() && slot.variable().size() == 1
                ? slot.variable().name()
                : null;
    String id = global != null ? GLOBAL + Utf8.decode(global) : "#" + targets.size();
    if (global == null) {
      targets.put(id, target);
    }
    response.setDataId(id);
    response.setDescription(target.name());
    response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
    response.setCanPersist(global != null);
    return response;
  }

  SetDataBreakpointsResponse set(SetDataBreakpointsArguments request) {
    var accepted = new ArrayList<Breakpoints.OnData>();
    var answers = new ArrayList<Breakpoint>();
    for (DataBreakpoint each : request.getBreakpoints()) {
      answers.add(
          answer(
              ++lastId,
              answer ->
                  accepted.add(
                      new Breakpoints.OnData(
                          own(answer, each.getCondition(), each.getHitCondition(), null),
                          targetOf(each.getDataId())))));
    }
    breakpoints.setOnData(accepted);
    var response = new SetDataBreakpointsResponse();
    response.setBreakpoints(answers.toArray(new Breakpoint[0]));
    return response;
  }

  SetExceptionBreakpointsResponse set(SetExceptionBreakpointsArguments request) {
    List<String> filters = Arrays.asList(request.getFilters());
    Set<Mishap> wanted = EnumSet.allOf(Mishap.class);
    wanted.removeIf(mishap -> !filters.contains(filterOf(mishap)));
    breakpoints.setMishaps(wanted);
    return new SetExceptionBreakpointsResponse();
  }

  private Breakpoint[] bind(@Nullable Path file, FileRequest request) {
    Places places = placesIn(file);
    var accepted = new ArrayList<Breakpoints.InSource>();
    var answers = new ArrayList<Breakpoint>();
    for (SourceBreakpoint each : wanted(request.arguments())) {
      answers.add(
          answer(
              request.firstId() + answers.size(),
              answer -> accepted.add(place(each, places, answer))));
    }
    if (file != null) {
      breakpoints.setInSource(file, accepted);
    }
    return answers.toArray(new Breakpoint[0]);
  }

  private Breakpoints.InSource place(
      SourceBreakpoint wanted, @Nullable Places places, Breakpoint answer) {
    answer.setLine(wanted.getLine());
    if (places == null) {
      throw new Refusal("This is no file that can be read.");
    }
    int line = coordinates.ownLine(wanted.getLine());
    List<Place> found =
        wanted.getColumn() == null
            ? places.forLine(line)
            : places.forColumn(line, coordinates.ownColumn(wanted.getColumn()));
    if (found.isEmpty()) {
      SyntaxError error = places.error();
      throw new Refusal(
          error == null
              ? "There is no code here or further on."
              : "A syntax error on line "
                  + error.span().line()
                  + " keeps this from running: "
                  + error.message());
    }
    var own = own(answer, wanted.getCondition(), wanted.getHitCondition(), wanted.getLogMessage());
    Range range = coordinates.shifted(Range.of(found.get(0).span()));
    answer.setLine(range.line());
    // With a column, VS Code would draw a line breakpoint as one inside the line.
    answer.setColumn(wanted.getColumn() == null ? null : range.column());
    return new Breakpoints.InSource(own, found);
  }

  private Target targetOf(String id) {
    Target target =
        id.startsWith(GLOBAL)
            ? new Target.Global(Utf8.encode(id.substring(GLOBAL.length())))
            : targets.get(id);
    if (target == null) {
      throw new Refusal("This belongs to an earlier session.");
    }
    return target;
  }

  private static @Nullable Places placesIn(@Nullable Path file) {
    try {
      return file == null ? null : Places.in(file);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private static List<SourceBreakpoint> wanted(SetBreakpointsArguments request) {
    return request.getBreakpoints() == null ? List.of() : Arrays.asList(request.getBreakpoints());
  }

  private static org.bracmat.debug.control.Breakpoint own(
      Breakpoint answer,
      @Nullable String condition,
      @Nullable String hits,
      @Nullable String message) {
    return new org.bracmat.debug.control.Breakpoint(answer.getId(), condition, hits, message);
  }

  /** The answer is verified unless setting the breakpoint is refused. */
  private static Breakpoint answer(int id, Consumer<Breakpoint> setting) {
    var answer = new Breakpoint();
    answer.setId(id);
    try {
      setting.accept(answer);
      answer.setVerified(true);
    } catch (Refusal refusal) {
      answer.setMessage(refusal.getMessage());
      answer.setReason(BreakpointNotVerifiedReason.FAILED);
    }
    return answer;
  }
}
