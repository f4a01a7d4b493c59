package org.bracmat.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.bracmat.text.Utf8;

/** Runs commands. One that cannot share the streams has its output copied, and gets no input. */
final class Shell {
  private static final long POLL_MILLIS = 20;

  /** The start script sets this property to the user's LC_ALL if it has replaced that. */
  private static final String USERS_LOCALE = "bracmat.LC_ALL";

  private Shell() {}

  static int run(String command, Path folder, Streams streams, BooleanSupplier cancelled)
      throws IOException {
    var builder = new ProcessBuilder(commandLine(command));
    if (!folder.toString().isEmpty()) {
      builder.directory(folder.toFile());
    }
    restoreLocale(builder.environment());
    if (streams.inherited()) {
      return await(builder.inheritIO().start(), List.of(), cancelled);
    }
    Process process = builder.start();
    process.getOutputStream().close();
    List<Thread> pumps =
        List.of(
            pump(process.getInputStream(), streams.output()),
            pump(process.getErrorStream(), streams.errors()));
    return await(process, pumps, cancelled);
  }

  private static List<String> commandLine(String command) {
    if (File.separatorChar == '\\') {
      return List.of("cmd.exe", "/c", Utf8.decode(command));
    }
    // The JVM would recode other bytes, so the shell is left to make them.
    String script =
        Ascii.covers(command)
            ? command
            : "eval \"$(printf '" + Ascii.printfEncoded(command) + "')\"";
    return List.of("/bin/sh", "-c", script);
  }

  private static void restoreLocale(Map<String, String> environment) {
    String locale = System.getProperty(USERS_LOCALE);
    if (locale != null && locale.isEmpty()) {
      environment.remove("LC_ALL");
    } else if (locale != null) {
      environment.put("LC_ALL", locale);
    }
  }

  private static Thread pump(InputStream from, OutputStream to) {
    var pump = new Thread(() -> copy(from, to), "bracmat-command-output");
    pump.setDaemon(true);
    pump.start();
    return pump;
  }

  private static void copy(InputStream from, OutputStream to) {
    byte[] buffer = new byte[8192];
    try (from) {
      for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
        to.write(buffer, 0, count);
        to.flush();
      }
    } catch (IOException closed) {
      // The command learns of it as of any closed pipe.
    }
  }

  private static int await(Process process, List<Thread> pumps, BooleanSupplier cancelled)
      throws InterruptedIOException {
    try {
      while (!process.waitFor(POLL_MILLIS, MILLISECONDS)) {
        if (cancelled.getAsBoolean()) {
          throw abandon(process);
        }
      }
      for (Thread pump : pumps) {
        while (pump.isAlive() && !cancelled.getAsBoolean()) {
          pump.join(POLL_MILLIS);
        }
      }
      return process.exitValue();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw abandon(process);
    }
  }

  private static InterruptedIOException abandon(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroy();
    descendants.forEach(ProcessHandle::destroy);
    return new InterruptedIOException("the command was cancelled");
  }
}
