package org.bracmat.debug.trace;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bracmat.debug.control.FunctionName;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.source.Origins;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Site;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** What a trace is narrowed to: a line, a function, either of the two, or nothing. */
public final class Focus {
  private static final Pattern FILE_AND_LINE = Pattern.compile("(?:(.+):)?([1-9]\\d{0,8})");

  private final Origins origins = new Origins(Path.of(""));
  private final @Nullable FunctionName function;
  private final @Nullable Path file;

  /** 0 for none. */
  private final int line;

  /** Throws a {@link Refusal} if they are not {@code [FILE:]LINE} and the name of a function. */
  public Focus(@Nullable String place, @Nullable String function) {
    this.function = function == null ? null : new FunctionName(function);
    Matcher parts = FILE_AND_LINE.matcher(place == null ? "" : place);
    if (!parts.matches() && place != null) {
      throw new Refusal("A line is given as 12 or as FILE:12, not as " + place);
    }
    line = place == null ? 0 : Integer.parseInt(parts.group(2));
    file =
        place == null || parts.group(1) == null ? null : Origins.identify(Path.of(parts.group(1)));
  }

  boolean isEverything() {
    return line == 0 && function == null;
  }

  boolean startsAt(Site site) {
    Span span = site.term().span();
    return span != null
        && Origins.isUsersOwn(site.term())
        && span.line() == line
        && (file == null || file.equals(origins.file(span.source())));
  }

  boolean startsAt(Machine machine, Term call, Term definition) {
    return function != null && function.isCalledBy(machine, call, definition);
  }
}
