package org.bracmat.debug.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bracmat.debug.inspect.Target;
import org.bracmat.debug.source.Origins;
import org.bracmat.debug.source.Place;

/** All that the user wants to stop at. It outlives a run, and any thread may change it. */
public final class Breakpoints {
  public record InSource(Breakpoint breakpoint, List<Place> places) {}

  public record OnFunction(Breakpoint breakpoint, FunctionName name) {}

  public record OnData(Breakpoint breakpoint, Target target) {}

  private final Map<Path, List<InSource>> byFile = new ConcurrentHashMap<>();
  private volatile List<OnFunction> onFunctions = List.of();
  private volatile List<OnData> onData = List.of();
  private volatile Set<Mishap> mishaps = Set.of(Mishap.FATAL);
  private volatile Runnable listener = () -> {};

  /** Replaces those of one file, which is named as {@link Origins#identify} does. */
  public void setInSource(Path file, List<InSource> breakpoints) {
    byFile.put(file, List.copyOf(breakpoints));
    listener.run();
  }

  public void setOnFunctions(List<OnFunction> breakpoints) {
    onFunctions = List.copyOf(breakpoints);
    listener.run();
  }

  public void setOnData(List<OnData> breakpoints) {
    onData = List.copyOf(breakpoints);
    listener.run();
  }

  public void setMishaps(Set<Mishap> wanted) {
    mishaps = Set.copyOf(wanted);
    listener.run();
  }

  /** Starts a new run, which wants to know of changes. */
  void startRun(Runnable changed) {
    byFile.values().forEach(all -> all.forEach(each -> each.breakpoint().reset()));
    onFunctions.forEach(each -> each.breakpoint().reset());
    listener = changed;
    changed.run();
  }

  List<InSource> in(Path file) {
    return byFile.getOrDefault(file, List.of());
  }

  List<OnFunction> onFunctions() {
    return onFunctions;
  }

  List<OnData> onData() {
    return onData;
  }

  boolean stopAt(Mishap mishap) {
    return mishaps.contains(mishap);
  }

  /** Whether any depends on calls, assignments or slips. */
  boolean watchMoreThanSites() {
    return !onFunctions.isEmpty()
        || !onData.isEmpty()
        || stopAt(Mishap.UNBOUND)
        || stopAt(Mishap.UNDEFINED);
  }
}
