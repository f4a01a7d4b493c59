package org.bracmat.compare;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluationComparisonTest {
  @Test
  void expressionsHaveTheOriginalsValues(@TempDir Path scratch) throws Exception {
    Comparison.check(new ExpressionGenerator(), scratch);
  }

  @Test
  void treePatternsMakeTheOriginalsAttempts(@TempDir Path scratch) throws Exception {
    Comparison.check(new PatternGenerator.InTrees(), scratch);
  }

  @Test
  void stringPatternsMakeTheOriginalsAttempts(@TempDir Path scratch) throws Exception {
    Comparison.check(new PatternGenerator.InText(), scratch);
  }
}
