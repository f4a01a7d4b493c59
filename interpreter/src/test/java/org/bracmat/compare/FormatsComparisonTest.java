package org.bracmat.compare;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsComparisonTest {
  @TempDir Path scratch;

  @Test
  void markup() throws Exception {
    Comparison.check(new MarkupGenerator(), scratch);
  }

  @Test
  void json() throws Exception {
    Comparison.check(new JsonGenerator(), scratch);
  }

  @Test
  void ufp() throws Exception {
    Comparison.check(new UfpGenerator(), scratch);
  }
}
