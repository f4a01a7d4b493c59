package org.bracmat.debug.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bracmat.print.Printer;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Where the code of one run comes from. A source that is no file has a name in angle brackets. */
public final class Origins {
  private static final int LONGEST_LISTING = 20_000;

  private final Path folder;
  private final Map<String, Path> files = new HashMap<>();

  /** File names start at this working folder. */
  public Origins(Path folder) {
    this.folder = folder;
  }

  /** The one path that all spellings of a file's name lead to. */
  public static Path identify(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Whether the user wrote this term in a file or on the command line. */
  public static boolean isUsersOwn(Term term) {
    Span span = term.span();
    return span != null && (isFile(span.source()) || span.source().name().startsWith("<argument"));
  }

  /** Where a term is written. One that the program has put together gets a listing of its own. */
  public static Span spanOf(Term term) {
    Span span = term.span();
    if (span != null) {
      return span;
    }
    String listing = Printer.excerpt(term, LONGEST_LISTING);
    return Source.ofBytes("<generated>", listing).span(0, listing.length());
  }

  /** The file that a source was read from, as {@link #identify} has it. */
  public @Nullable Path file(Source source) {
    if (!isFile(source)) {
      return null;
    }
    try {
      return files.computeIfAbsent(source.name(), name -> identify(folder.resolve(name)));
    } catch (InvalidPathException unspellable) {
      return null;
    }
  }

  private static boolean isFile(Source source) {
    return !source.name().startsWith("<");
  }
}
