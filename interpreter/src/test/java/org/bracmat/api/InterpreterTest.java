package org.bracmat.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.bracmat.api.BracmatException.Reason;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class InterpreterTest {
  private final Interpreter bracmat = Interpreter.builder().sandbox(true).build();

  @AfterEach
  void close() {
    bracmat.close();
  }

  @Test
  void javaAndBracmatCallEachOther() {
    bracmat.define("shout", word -> Value.atom(word.text().toUpperCase(Locale.ROOT)));
    bracmat.evaluate("twice=w.!arg:? %@?w ? !w ?&shout$!w");
    Value fruit = Value.list(List.of(Value.atom("fig"), Value.atom("lime"), Value.atom("fig")));
    assertThat(bracmat.call("twice", fruit).text()).isEqualTo("FIG");
    assertThat(bracmat.call("twice", Value.atom("fig fig")).succeeded()).isFalse();
  }

  @Test
  void aJavaFunctionReplacesAPredefinedOne() {
    bracmat.define("out", value -> Value.atom("mine"));
    assertThat(bracmat.evaluate("out$a")).hasToString("mine");
  }

  @Test
  void theStepLimitLeavesNoLocalBehindThoughAnObjectWantsToDie() {
    try (Interpreter limited = Interpreter.builder().stepLimit(10_000).build()) {
      limited.evaluate("C=(die=.yes:?died) (n=);f=o x.new$C:?o&whl'1");
      assertThatThrownBy(() -> limited.evaluate("f$")).isInstanceOf(BracmatException.class);
      assertThat(limited.get("x")).isEmpty();
      assertThat(limited.evaluate("1:?any;!died")).hasToString("yes");
    }
  }

  @Test
  void variablesAreSetAndRead() {
    bracmat.set("å", Value.number(-20));
    assertThat(bracmat.evaluate("code=1+1;!å*2")).isEqualTo(Value.number(-40));
    assertThat(bracmat.get("code").orElseThrow()).hasToString("1+1");
    assertThat(bracmat.get("nothing")).isEmpty();
  }

  @Test
  void aJavaFunctionMayFailCallBackAndThrow() {
    var fault = new ArithmeticException();
    bracmat.define("no", argument -> Value.failure());
    bracmat.define("back", argument -> bracmat.evaluate("!local+1"));
    bracmat.define(
        "bad",
        argument -> {
          throw fault;
        });
    bracmat.evaluate("f=local.41:?local&!arg$");
    assertThat(bracmat.evaluate("~(no$)&f$back")).hasToString("42");
    assertThatThrownBy(() -> bracmat.evaluate("f$bad")).isSameAs(fault);
    assertThat(bracmat.get("local")).isEmpty();
    assertThatThrownBy(() -> bracmat.define("str", value -> value))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      value = {
        "(a => SYNTAX_ERROR => <text>:1:1: error: ",
        "a) => SYNTAX_ERROR => <text>:1:2: error: ",
        "f=1;f$ => FATAL_ERROR => f is not a function",
        "f=.1+f$;f$ => FATAL_ERROR => recursion too deep",
        ")y => EXIT => ended itself",
        "get$&get$ => EXIT => ended itself",
        "get$(\"a)\",MEM,ECH) => EXIT => ended itself"
      })
  void whatWouldEndAProcessOnlyEndsTheEvaluation(String code, Reason reason, String message) {
    var ignored = new ByteArrayOutputStream();
    try (Interpreter quiet = Interpreter.builder().output(ignored).errors(ignored).build()) {
      var error = catchThrowableOfType(BracmatException.class, () -> quiet.evaluate(code));
      assertThat(error).hasMessageContaining(message);
      assertThat(error.reason()).isEqualTo(reason);
      assertThat(quiet.evaluate("get$&1+1")).hasToString("2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"whl'a", "loop=!loop;!loop", "f=.f$;f$"})
  void theStepLimitHoldsForEachEvaluation(String endless) {
    try (Interpreter limited = Interpreter.builder().stepLimit(1000).build()) {
      var error = catchThrowableOfType(BracmatException.class, () -> limited.evaluate(endless));
      assertThat(error.reason()).isEqualTo(Reason.STEP_LIMIT);
      assertThat(limited.evaluate("0:?n&whl'(!n+1:<500:?n)&!n")).hasToString("499");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"whl'a", "get$", "sys$\"sleep 600\""})
  void anotherThreadCanCancel(String endless) throws Exception {
    var started = new CountDownLatch(1);
    try (var keyboard = new PipedOutputStream();
        Interpreter busy = Interpreter.builder().input(new PipedInputStream(keyboard)).build()) {
      busy.define(
          "started",
          argument -> {
            started.countDown();
            return argument;
          });
      var error =
          CompletableFuture.supplyAsync(
              () ->
                  catchThrowableOfType(
                      BracmatException.class, () -> busy.evaluate("x=kept;started$;" + endless)));
      started.await();
      busy.cancel();
      assertThat(error.get().reason()).isEqualTo(Reason.CANCELLED);
      assertThat(busy.evaluate("!x")).hasToString("kept");
    }
  }

  @Test
  void anInterruptCancelsAndStaysPending() {
    Thread.currentThread().interrupt();
    var error = catchThrowableOfType(BracmatException.class, () -> bracmat.evaluate("whl'a"));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(error.reason()).isEqualTo(Reason.CANCELLED);
  }

  @Test
  void streamsFolderAndArgumentsAreTheEmbeddersChoice(@TempDir Path folder) throws IOException {
    var output = new ByteArrayOutputStream();
    Path program =
        Files.writeString(
            folder.resolve("p.bra"), "#!x\nout$(get$(,STR) arg$);fil$(made,w);fil$(,,2,ok)");
    try (Interpreter own =
        Interpreter.builder()
            .input(new ByteArrayInputStream("é\n".getBytes(UTF_8)))
            .output(output)
            .workingFolder(folder)
            .arguments(List.of("ü"))
            .build()) {
      assertThat(own.evaluate(program).succeeded()).isTrue();
      assertThat(output.toString(UTF_8)).isEqualTo("é ü\n");
      assertThat(folder.resolve("made")).hasContent("ok");
    }
  }

  @Test
  void interpretersOnManyThreadsShareCodeAsCopies() {
    Value counter = bracmat.evaluate("=(n=0) (next=.1+!(its.n):?(its.n))");
    var counts =
        IntStream.rangeClosed(1, 8)
            .parallel()
            .mapToObj(
                thousands -> {
                  try (Interpreter own = Interpreter.builder().build()) {
                    own.set("c", counter);
                    return own.evaluate("whl'((c..next)$:<" + thousands + "000)&!(c..n)*1/1000")
                        .text();
                  }
                });
    assertThat(counts).containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
    assertThat(counter.toString()).startsWith("=(n=0)");
  }

  @Test
  void anObjectThatComesHomeIsTheSameObject() {
    Value table = bracmat.evaluate("new$hash:?h");
    bracmat.evaluate("(h..insert)$(k.v)");
    bracmat.set("again", table);
    assertThat(bracmat.evaluate("(again..find)$k")).hasToString("k.v");
  }

  @Test
  void aClosedInterpreterRefusesWork() {
    bracmat.close();
    assertThatThrownBy(() -> bracmat.evaluate("1")).isInstanceOf(IllegalStateException.class);
  }
}
