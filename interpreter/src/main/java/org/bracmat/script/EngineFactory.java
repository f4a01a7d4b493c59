package org.bracmat.script;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.bracmat.api.Value;
import org.jspecify.annotations.Nullable;

/** What {@code ScriptEngineManager} finds. */
public final class EngineFactory implements ScriptEngineFactory {
  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this);
  }

  @Override
  public String getEngineName() {
    return "bracmat";
  }

  @Override
  public String getEngineVersion() {
    return requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  public String getLanguageName() {
    return "Bracmat";
  }

  @Override
  public String getLanguageVersion() {
    return "6.35.1";
  }

  @Override
  public List<String> getNames() {
    return List.of(getEngineName(), getLanguageName());
  }

  @Override
  public List<String> getExtensions() {
    return List.of("bra", "bracmat");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-bracmat");
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME, ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return "(" + object + ".." + method + ")$(" + String.join(".", arguments) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "out$" + Value.atom(text);
  }

  @Override
  public String getProgram(String... statements) {
    return String.join(";\n", statements);
  }
}
