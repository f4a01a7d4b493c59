package org.bracmat.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.builtin.io.World;
import org.bracmat.hash.HashTable;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Library;
import org.bracmat.syntax.Source;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.ufp.UfpConstructor;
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
  private final Map<String, Builtin> added = new HashMap<>();
  private @Nullable Heap heap;
  private BuiltinObject.@Nullable Constructor ufp;

  public StandardLibrary(World world) {
    this.world = world;
  }

  /** Adds a function, which a call reaches unless the program has a variable of that name. */
  public void add(String name, Builtin function) {
    added.put(name, function);
  }

  @Override
  public @Nullable Builtin builtin(String name) {
    return switch (name) {
      case "alc" -> heap()::alc;
      case "asc" -> Characters::asc;
      case "bez" -> heap()::bez;
      case "chr" -> Characters::chr;
      case "chu" -> Characters::chu;
      case "d2x" -> Hexadecimal::d2x;
      case "den" -> Arithmetic::den;
      case "div" -> Arithmetic::div;
      case "flg" -> PrefixFunctions::flg;
      case "fnc" -> Heap::fnc;
      case "fre" -> heap()::fre;
      case "glf" -> PrefixFunctions::glf;
      case "low" -> Strings::low;
      case "map" -> Mapping::map;
      case "mem" -> VariableFunctions::mem;
      case "mod" -> Arithmetic::mod;
      case "mop" -> Mapping::mop;
      case "pee" -> heap()::pee;
      case "pok" -> heap()::pok;
      case "rev" -> Strings::rev;
      case "sim" -> Similarity::sim;
      case "str" -> Strings::str;
      case "tbl" -> VariableFunctions::tbl;
      case "ugc" -> Characters::ugc;
      case "upp" -> Strings::upp;
      case "utf" -> Characters::utf;
      case "vap" -> Mapping::vap;
      case "x2d" -> Hexadecimal::x2d;
      case "java:MLencoding" -> DataFormats::encoding;
      case "java:jsn" -> DataFormats::json;
      case "java:nestML" -> DataFormats::nest;
      case "java:toML" -> DataFormats::markup;
      default -> world.function(name);
    };
  }

  @Override
  public @Nullable Builtin fallback(String name) {
    if (added.containsKey(name)) {
      return added.get(name);
    }
    return switch (name) {
      case "?" -> OlderFunctions::assignNameless;
      case "dbg" -> OlderFunctions::dbg;
      case "wgt" -> world.webGet();
      default -> null;
    };
  }

  @Override
  public BuiltinObject.@Nullable Constructor constructor(String name) {
    return switch (name) {
      case "hash" -> HashTable::construct;
      case "UFP", "calculation" -> ufp();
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
      Source source = Source.ofBytes("<" + name + ">", definition);
      boolean withSpans = world.programs().remembersAllPlaces();
      return ((Node) ProgramReader.expression(source, withSpans)).right();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void warn(String message) {
    world.errors().write(message);
  }

  private BuiltinObject.Constructor ufp() {
    if (ufp == null) {
      ufp = new UfpConstructor(world.output());
    }
    return ufp;
  }

  private Heap heap() {
    if (heap == null) {
      heap = new Heap();
    }
    return heap;
  }
}
