package org.bracmat.builtin.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.bracmat.host.Host;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;

/** {@code ren rmv sys clk tme} (builtins.md, section 10). */
final class SystemFunctions {
  private static final int DAYS_IN_WEEK = 7;

  private final Host host;
  private final Output output;
  private final Stopwatch stopwatch;

  SystemFunctions(Host host, Output output, Stopwatch stopwatch) {
    this.host = host;
    this.output = output;
    this.stopwatch = stopwatch;
  }

  Term rename(Node call) {
    if (!(call.right() instanceof Node pair
        && pair.left() instanceof Atom name
        && pair.right() instanceof Atom newName)) {
      return call.flipped();
    }
    try {
      host.rename(name.text(), newName.text());
      return SmallInt.ZERO;
    } catch (Host.Forbidden e) {
      return call.flipped();
    } catch (IOException e) {
      return Atom.token(FileFault.code(e));
    }
  }

  Term remove(Node call) {
    if (!(call.right() instanceof Atom name)) {
      return call.flipped();
    }
    try {
      host.remove(name.text());
      return SmallInt.ZERO;
    } catch (Host.Forbidden e) {
      return call.flipped();
    } catch (IOException e) {
      return Atom.token(FileFault.message(e));
    }
  }

  Term runCommand(Machine machine, Node call) {
    if (!(call.right() instanceof Atom command) || command.hasEmptyText()) {
      return call.flipped();
    }
    output.flush();
    stopwatch.pause();
    try {
      return SmallInt.of(256L * host.run(command.text(), machine.budget()::isCancelled));
    } catch (InterruptedIOException e) {
      throw new Halt.Cancelled();
    } catch (IOException e) {
      return call.flipped();
    } finally {
      stopwatch.resume();
    }
  }

  Term clock() {
    return Atom.token(stopwatch.microseconds() + "/1000000");
  }

  Term time(Node call) {
    ZonedDateTime time = host.now();
    if (Options.in(call.right()).has(Option.GMT)) {
      time = time.withZoneSameInstant(ZoneOffset.UTC);
    }
    List<SmallInt> fields =
        IntStream.of(
                time.getSecond(),
                time.getMinute(),
                time.getHour(),
                time.getDayOfMonth(),
                time.getMonthValue(),
                time.getYear(),
                time.getDayOfWeek().getValue() % DAYS_IN_WEEK + 1,
                time.getDayOfYear(),
                time.getZone().getRules().isDaylightSavings(time.toInstant()) ? 1 : 0)
            .mapToObj(SmallInt::of)
            .toList();
    return Handover.bequeath(call.flags(), Lists.of(Operator.DOT, fields));
  }
}
