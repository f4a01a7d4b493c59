package org.bracmat.lsp.workspace;

import java.nio.file.Path;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.syntax.Source;
import org.jspecify.annotations.Nullable;

/** One state of one file: the text of an editor's buffer, or what was on disk at some time. */
public final class SourceFile {
  private final Source source;
  private final @Nullable Path path;
  private @Nullable FileModel model;

  /**
   * Makes a file, which is analysed when that is first needed.
   *
   * @param path where it lies, or null for a buffer that was never saved
   */
  public SourceFile(Source source, @Nullable Path path) {
    this.source = source;
    this.path = path == null ? null : path.toAbsolutePath().normalize();
  }

  public Source source() {
    return source;
  }

  public @Nullable Path path() {
    return path;
  }

  public FileModel model() {
    if (model == null) {
      model = FileModel.of(source);
    }
    return model;
  }
}
