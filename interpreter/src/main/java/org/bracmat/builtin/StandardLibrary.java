package org.bracmat.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.bracmat.builtin.io.World;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Library;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One interpreter's built-in functions and predefined variables. Names are resolved by a switch, so
 * that a run loads only the classes that it uses.
 */
public final class StandardLibrary implements Library {
  /** Each is defined by a resource {@code predefined/NAME.bra}, which reads {@code NAME=...}. */
  private static final List<String> PREDEFINED =
      List.of(
          "MLencoding abs cat cos fct flt jsn let nestML out sgn sin sub tay toML v".split(" "));

  private final World world;

  public StandardLibrary(World world) {
    this.world = world;
  }

  @Override
  public @Nullable Builtin builtin(String name) {
    return switch (name) {
      default -> world.function(name);
    };
  }

  @Override
  public @Nullable Builtin fallback(String name) {
    return switch (name) {
      case "wgt" -> world.webGet();
      default -> null;
    };
  }

  @Override
  public BuiltinObject.@Nullable Constructor constructor(String name) {
    return switch (name) {
      default -> null;
    };
  }

  @Override
  public List<String> predefinedNames() {
    return PREDEFINED;
  }

  @Override
  public Term predefined(String name) {
    // Unlike the class, its module does not first search all of the JDK.
    String resource = "org/bracmat/predefined/" + name + ".bra";
    try (InputStream in = StandardLibrary.class.getModule().getResourceAsStream(resource)) {
      String definition = new String(requireNonNull(in, resource).readAllBytes(), ISO_8859_1);
      return ((Node) ProgramReader.expression(definition)).right();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void warn(String message) {
    world.errors().write(message);
  }
}
