package org.bracmat.script;

import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.bracmat.api.Interpreter;
import org.bracmat.api.Value;
import org.jspecify.annotations.Nullable;

/** The variables of an interpreter as a map. Those that it starts with are not listed. */
final class Scope extends AbstractMap<String, Object> implements Bindings {
  private final ContextStreams streams = new ContextStreams();
  private final Interpreter interpreter =
      Interpreter.builder()
          .input(streams.input())
          .output(streams.output(ScriptContext::getWriter))
          .errors(streams.output(ScriptContext::getErrorWriter))
          .build();
  private final List<Value> predefined = names();

  Object evaluate(String script, ScriptContext context) {
    streams.use(context);
    return toJava(interpreter.evaluate(script));
  }

  void close() {
    interpreter.close();
  }

  @Override
  public @Nullable Object get(Object name) {
    return interpreter.get((String) name).map(Scope::toJava).orElse(null);
  }

  @Override
  public boolean containsKey(Object name) {
    return get(name) != null;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    Object before = get(name);
    interpreter.set(name, fromJava(value));
    return before;
  }

  @Override
  public @Nullable Object remove(Object name) {
    Object before = get(name);
    interpreter.call("tbl", Value.pair(Value.atom((String) name), Value.number(0)));
    return before;
  }

  @Override
  public void clear() {
    keySet().forEach(this::remove);
  }

  /** A snapshot. */
  @Override
  public Set<Entry<String, Object>> entrySet() {
    var entries = new LinkedHashMap<String, Object>();
    for (Value name : names()) {
      if (!predefined.contains(name)) {
        interpreter.get(name.text()).ifPresent(value -> entries.put(name.text(), toJava(value)));
      }
    }
    return Collections.unmodifiableMap(entries).entrySet();
  }

  private List<Value> names() {
    return interpreter.evaluate("mem$").elements();
  }

  private static Value fromJava(@Nullable Object object) {
    if (object instanceof Value value) {
      return value;
    }
    if (object instanceof Collection<?> elements) {
      return Value.list(elements.stream().map(Scope::fromJava).toList());
    }
    String text = object == null ? "" : object.toString();
    return object instanceof Number && text.matches("-?[0-9]+")
        ? Value.number(new BigInteger(text))
        : Value.atom(text);
  }

  private static Object toJava(Value value) {
    if (!value.succeeded() || !value.isAtom()) {
      return value;
    }
    if (!value.isNumber()) {
      return value.text();
    }
    if (!value.denominator().equals(BigInteger.ONE)) {
      return value;
    }
    BigInteger integer = value.numerator();
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer;
  }
}
