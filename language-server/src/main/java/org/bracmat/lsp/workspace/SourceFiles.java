package org.bracmat.lsp.workspace;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.bracmat.syntax.Encoding;

/** Finds and reads program files. */
public final class SourceFiles {
  private SourceFiles() {}

  /** Reads a file as an editor would show it, whatever its encoding. */
  public static String read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  public static String decode(byte[] bytes) {
    return Encoding.of(bytes).text(bytes);
  }

  /**
   * Returns the {@code .bra} files under a folder, in order. Hidden and unreadable folders are
   * passed over.
   *
   * @param limit how many files and folders to look at, at most
   */
  public static List<Path> under(Path folder, int limit) throws IOException {
    List<Path> found = new ArrayList<>();
    // The dot makes the walk enter a folder that is given as a link.
    Path start = folder.resolve(".");
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<>() {
          private int seen;

          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            String name = String.valueOf(inner.getFileName());
            boolean foreign = name.startsWith(".") || name.equals("node_modules");
            return foreign && !inner.equals(start) ? FileVisitResult.SKIP_SUBTREE : next();
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isProgram(file) && Files.isRegularFile(file)) {
              found.add(folder.resolve(start.relativize(file)).normalize());
            }
            return next();
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return next();
          }

          private FileVisitResult next() {
            return ++seen < limit ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }
        });
    Collections.sort(found);
    return found;
  }

  private static boolean isProgram(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".bra");
  }
}
