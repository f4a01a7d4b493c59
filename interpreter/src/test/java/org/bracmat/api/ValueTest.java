package org.bracmat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ValueTest {
  private final Interpreter bracmat = Interpreter.builder().sandbox(true).build();

  @AfterEach
  void close() {
    bracmat.close();
  }

  @Test
  void aTreeComesApart() {
    Value tree = bracmat.evaluate("%(-6/4+0.\"a b\" c)");
    assertThat(tree.prefixes()).isEqualTo("%");
    assertThat(tree.operator()).isEqualTo(".");
    assertThat(bracmat.evaluate("-1/2*3").numerator()).isEqualTo(-3);
    assertThat(bracmat.evaluate("-1/2*3").denominator()).isEqualTo(2);
    assertThat(tree.left().isNumber()).isTrue();
    assertThat(tree.right().elements()).containsExactly(Value.atom("a b"), Value.atom("c"));
    assertThatThrownBy(() -> tree.left().left()).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(tree::numerator).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void eachStatusShows() {
    assertThat(List.of("a", "a:b", "`~a"))
        .map(code -> bracmat.evaluate(code).status())
        .containsExactly(Value.Status.values());
    assertThat(bracmat.evaluate("a:b")).isNotEqualTo(Value.atom("a"));
  }

  @Test
  void whatJavaBuildsIsWhatBracmatWould() {
    Value inner =
        Value.list(List.of(Value.atom("b"), Value.number(BigInteger.TWO.pow(70).negate())));
    bracmat.set(
        "x",
        Value.list(
            List.of(
                inner, Value.atom(""), Value.pair(Value.atom("é"), Value.atom(new byte[] {-1})))));
    assertThat(bracmat.evaluate("!x:b ?n (é.?byte)&(!n+2^70.asc$!byte)")).hasToString("0.255");
    assertThatThrownBy(() -> Value.atom("a\0b")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void deepSharedAndCircularTreesCrossOver() {
    Value deep = bracmat.evaluate("0:?n:?x&whl'(!n+1:~>200000:?n&(!x.a):?x)&!x");
    assertThat(deep.toString()).endsWith(".a).a");
    Value shared = bracmat.evaluate("0:?n:?x&whl'(!n+1:<100:?n&(!x.!x):?x)&!x");
    assertThat(shared.left().right().operator()).isEqualTo(".");
    Value circular = bracmat.evaluate("(=):?x&!x:?(x.)");
    assertThat(circular.right().right().operator()).isEqualTo("=");
    assertThat(circular.toString()).endsWith("...");
  }
}
