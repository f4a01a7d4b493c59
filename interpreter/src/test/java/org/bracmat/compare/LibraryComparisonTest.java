package org.bracmat.compare;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryComparisonTest {
  @TempDir Path scratch;

  @Test
  void layouts() throws IOException, InterruptedException {
    Comparison.check(new LayoutGenerator(), scratch);
  }

  @Test
  void functions() throws IOException, InterruptedException {
    Comparison.check(new FunctionGenerator(), scratch);
  }

  @Test
  void hashTables() throws IOException, InterruptedException {
    Comparison.check(new HashGenerator(), scratch);
  }
}
