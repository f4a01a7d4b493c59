package org.bracmat.compare;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlgebraComparisonTest {
  @Test
  void sumsAndProductsComeOutAsOnTheOriginal(@TempDir Path scratch) throws Exception {
    Comparison.check(new AlgebraGenerator(), scratch);
  }
}
