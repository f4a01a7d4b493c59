package org.bracmat.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.bracmat.api.Value;
import org.junit.jupiter.api.Test;

class EngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("bracmat");

  @Test
  void bindingsAreVariables() throws ScriptException {
    engine.put("n", -20);
    engine.put("words", List.of("a b", "c"));
    assertThat(engine.eval("!words:%?first ?&-2*!n+2:?answer")).isEqualTo(42L);
    assertThat(engine.get("first")).isEqualTo("a b");
    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet())
        .containsExactly("answer", "first", "n", "words");
  }

  @Test
  void resultsBecomeJavaValuesWhereThereAreAny() throws ScriptException {
    assertThat(engine.eval(new StringReader("2^64"))).isEqualTo(BigInteger.TWO.pow(64));
    assertThat(engine.eval("1/2")).isInstanceOf(Value.class).hasToString("1/2");
    assertThat(((Value) engine.eval("a:b")).succeeded()).isFalse();
    assertThatThrownBy(() -> engine.eval("(a"))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining(":1:1:");
  }

  @Test
  void otherBindingsAreAWorldOfTheirOwn() throws ScriptException {
    engine.put("x", "outer");
    Bindings other = new SimpleBindings(new HashMap<>(Map.of("n", 1)));
    assertThat(engine.eval("!x|!n+1:?m", other)).isEqualTo(2L);
    assertThat(Map.copyOf(other)).isEqualTo(Map.of("n", 1, "m", 2L));
    assertThat(engine.get("m")).isNull();
  }

  @Test
  void globalBindingsAreReadAfreshEachTime() throws ScriptException {
    manager.put("g", 1);
    assertThat(engine.eval("!g")).isEqualTo(1L);
    manager.put("g", 2);
    assertThat(engine.eval("!g")).isEqualTo(2L);
  }

  @Test
  void theContextSuppliesTheStreams() throws ScriptException {
    var output = new StringWriter();
    String text = "a" + "é😀".repeat(10_000);
    engine.getContext().setReader(new StringReader(text + "\n"));
    engine.getContext().setWriter(output);
    engine.eval(
        engine
            .getFactory()
            .getProgram("put$(get$(,STR))", engine.getFactory().getOutputStatement("\";(")));
    assertThat(output).hasToString(text + "\";(\n");
  }
}
