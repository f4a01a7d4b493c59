package org.bracmat.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Host;
import org.bracmat.host.Sandbox;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.bracmat.text.Utf8;

/**
 * What a run in this process has left behind. Output is decoded as UTF-8, or failing that as
 * Latin-1. A run that takes too long is cancelled, and has status 130.
 */
public record Run(String output, String errors, int status) {
  private static final int TIME_LIMIT_SECONDS = 20;

  /** Runs {@code bracmat --sandbox EXPRESSION...}. */
  public static Run of(String... expressions) {
    return run(Path.of(""), Sandbox::new, "", List.of(expressions), new ArgumentsJob());
  }

  /** Runs {@code bracmat --no-network EXPRESSION...} in a folder. */
  public static Run in(Path folder, String... expressions) {
    return in(folder, "", List.of(expressions), new ArgumentsJob());
  }

  public static Run in(Path folder, String input, List<String> arguments, Job job) {
    return run(folder, host -> host, input, arguments, job);
  }

  private static Run run(
      Path folder, UnaryOperator<Host> guard, String input, List<String> arguments, Job job) {
    var output = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    var streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), output, errors);
    var session =
        new Session(
            guard.apply(new SystemHost(folder, streams, false)),
            new Arguments("bracmat", arguments.stream().map(Utf8::encode).toList()));
    var overdue =
        new CompletableFuture<Void>().completeOnTimeout(null, TIME_LIMIT_SECONDS, SECONDS);
    var unused = overdue.thenRun(session::cancel);
    int status = session.run(job);
    overdue.cancel(false);
    return new Run(decoded(output), decoded(errors), status);
  }

  private static String decoded(ByteArrayOutputStream bytes) {
    return Utf8.decode(bytes.toString(ISO_8859_1));
  }
}
