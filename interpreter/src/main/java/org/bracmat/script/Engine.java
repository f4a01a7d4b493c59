package org.bracmat.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.bracmat.api.BracmatException;

/** Evaluates scripts. The engine scope is the variables of an interpreter. */
final class Engine extends AbstractScriptEngine {
  private final EngineFactory factory;

  Engine(EngineFactory factory) {
    super(new Scope());
    this.factory = factory;
  }

  @Override
  public Object eval(String script, ScriptContext context) throws ScriptException {
    Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    if (bindings instanceof Scope scope) {
      return eval(script, context, scope);
    }
    var scope = new Scope();
    try {
      scope.putAll(bindings);
      Map<String, Object> before = new HashMap<>(scope);
      Object result = eval(script, context, scope);
      Map<String, Object> changed = new HashMap<>(scope);
      changed.entrySet().removeAll(before.entrySet());
      bindings.putAll(changed);
      return result;
    } finally {
      scope.close();
    }
  }

  @Override
  public Object eval(Reader reader, ScriptContext context) throws ScriptException {
    var script = new StringWriter();
    try {
      reader.transferTo(script);
    } catch (IOException e) {
      throw new ScriptException(e);
    }
    return eval(script.toString(), context);
  }

  @Override
  public Bindings createBindings() {
    return new Scope();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  /** Global bindings are variables for this script only, unless it changes them. */
  private static Object eval(String script, ScriptContext context, Scope scope)
      throws ScriptException {
    var lent = new HashMap<String, Object>();
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (global != null) {
      global.forEach(
          (name, value) -> {
            if (!scope.containsKey(name)) {
              scope.put(name, value);
              lent.put(name, scope.get(name));
            }
          });
    }
    try {
      return scope.evaluate(script, context);
    } catch (BracmatException e) {
      throw (ScriptException) new ScriptException(e.getMessage()).initCause(e);
    } finally {
      lent.forEach(scope::remove);
    }
  }
}
