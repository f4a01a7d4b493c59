package org.bracmat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bracmat.host.WorkingFolder;
import org.bracmat.lsp.workspace.SourceFiles;
import org.bracmat.session.ExitStatus;
import org.bracmat.session.LargeStack;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The files that a tool's arguments name: files, the programs in folders, and {@code -}. */
final class ProgramFiles {
  private static final String STANDARD_INPUT = "-";

  /** A file to work on; standard input has no path. */
  record File(String name, @Nullable Path path) {
    byte[] bytes(InputStream standardInput) throws IOException {
      return path == null ? standardInput.readAllBytes() : Files.readAllBytes(path);
    }
  }

  /** Works on one file, and gives an exit status. */
  @FunctionalInterface
  interface Action {
    int on(File file) throws IOException;
  }

  private final PrintWriter errors;
  private final Action action;
  private int status = ExitStatus.SUCCESS;

  private ProgramFiles(PrintWriter errors, Action action) {
    this.errors = errors;
    this.action = action;
  }

  /**
   * Runs the action on each file, with stack enough for any syntax tree, and gives the highest
   * status. Trouble with one file is reported, and does not stop the others.
   */
  static int forEach(List<String> arguments, PrintWriter errors, Action action)
      throws InterruptedException, ExecutionException {
    var files = new ProgramFiles(errors, action);
    var task = new FutureTask<>(() -> arguments.forEach(files::visitArgument), files);
    new LargeStack("bracmat-files", task).start();
    return task.get().status;
  }

  /** Why a file could not be read or written, in a few words. */
  static String reason(Throwable fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = fault instanceof FileSystemException e ? e.getReason() : fault.getMessage();
    return reason != null ? reason : "input/output error";
  }

  private void visitArgument(String argument) {
    if (argument.equals(STANDARD_INPUT)) {
      visit(new File("<stdin>", null));
      return;
    }
    try {
      Path path = new WorkingFolder(Path.of("")).resolve(Utf8.encode(argument));
      if (!Files.isDirectory(path)) {
        visit(new File(argument, path));
        return;
      }
      for (Path program : SourceFiles.under(path, Integer.MAX_VALUE)) {
        visit(new File(program.toString(), program));
      }
    } catch (IOException e) {
      report(argument, reason(e));
    }
  }

  private void visit(File file) {
    try {
      status = Math.max(status, action.on(file));
    } catch (IOException e) {
      report(file.name, reason(e));
    } catch (OutOfMemoryError e) {
      report(file.name, "it is too large for the memory");
    }
  }

  private void report(String name, String reason) {
    errors.println("bracmat: " + name + ": " + reason);
    status = ExitStatus.BAD_INPUT;
  }
}
