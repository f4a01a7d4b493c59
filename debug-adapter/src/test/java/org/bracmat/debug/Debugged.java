package org.bracmat.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.bracmat.debug.control.Breakpoints;
import org.bracmat.debug.control.Debugger;
import org.bracmat.debug.control.Motion;
import org.bracmat.debug.control.Stop;
import org.bracmat.debug.inspect.CallStack;
import org.bracmat.debug.inspect.Item;
import org.bracmat.debug.inspect.Scopes;
import org.bracmat.debug.source.Origins;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.Job;
import org.bracmat.session.Session;

/** Evaluates the arguments under a debugger that needs no other thread, and so steps quickly. */
final class Debugged implements Job, Debugger.User {
  private static final int FRAMES_SEEN = 3;
  private static final int CHILDREN_SEEN = 12;

  private final Path folder;
  private final Debugger.Settings settings;
  private final BiFunction<Debugger, Stop, Motion> user;
  private Debugger debugger;

  Debugged(Path folder, Debugger.Settings settings, BiFunction<Debugger, Stop, Motion> user) {
    this.folder = folder;
    this.settings = settings;
    this.user = user;
  }

  /** All that a user would see at a stop, with each value opened once. */
  static String view(Debugger debugger, Stop stop) {
    var view = new StringBuilder();
    for (CallStack.Line line : new CallStack(stop.event()).lines(0, FRAMES_SEEN)) {
      view.append(line.name())
          .append(" at ")
          .append(Origins.spanOf(line.frame().term()))
          .append('\n');
      for (Scopes.Scope scope : debugger.scopes(stop).of(line.frame())) {
        view.append(scope.name()).append(contents(scope.items(), 1)).append('\n');
      }
    }
    return view.toString();
  }

  private static List<String> contents(Item.Children children, int levels) {
    if (children == null || levels < 0) {
      return List.of();
    }
    return children.page(0, CHILDREN_SEEN).stream()
        .map(item -> item.name() + "=" + item.value() + contents(item.children(), levels - 1))
        .toList();
  }

  @Override
  public int run(Session session) {
    debugger = new Debugger(session, new Origins(folder), new Breakpoints(), settings, this);
    return new ArgumentsJob().run(session);
  }

  @Override
  public Motion stopped(Stop stop) {
    return user.apply(debugger, stop);
  }

  @Override
  public void logged(String message) {}
}
