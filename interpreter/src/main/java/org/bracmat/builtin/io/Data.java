package org.bracmat.builtin.io;

import org.bracmat.json.JsonException;
import org.bracmat.json.JsonReader;
import org.bracmat.markup.MarkupReader;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Input that is no program, as the tree that the options of {@code get} ask for. */
final class Data {
  private Data() {}

  /** The tree for the bytes before any zero byte; null if they are not in the format. */
  static @Nullable Term read(Machine machine, String origin, String input, Options options) {
    if (options.has(Option.ML)) {
      return MarkupReader.read(
          input,
          new MarkupReader.Options(
              options.has(Option.HT), options.has(Option.X), options.has(Option.TRM)));
    }
    if (options.has(Option.JSN)) {
      return json(machine, origin, input, options);
    }
    String bytes = beforeZero(input);
    if (!options.has(Option.VAP)) {
      return Atom.quoted(bytes);
    }
    return options.has(Option.STR) ? spaced(bytes) : atomPerByte(bytes);
  }

  /** An atom cannot hold a zero byte, so that ends any text. */
  static String beforeZero(String bytes) {
    int zero = bytes.indexOf(0);
    return zero < 0 ? bytes : bytes.substring(0, zero);
  }

  /** Programs try whether an atom is JSON, so its faults go unreported. */
  private static @Nullable Term json(
      Machine machine, String origin, String input, Options options) {
    try {
      return JsonReader.read(input, machine.algebra());
    } catch (JsonException fault) {
      if (fault.isOverLimit() || !options.has(Option.MEM)) {
        Span place = Source.ofBytes(origin, input).span(fault.offset(), fault.offset());
        machine.library().warn(Utf8.encode(place + ": JSON: " + fault.getMessage() + "\n"));
      }
      return null;
    }
  }

  private static Term spaced(String bytes) {
    var text = new StringBuilder(2 * bytes.length());
    for (int i = 0; i < bytes.length(); i++) {
      text.append(bytes.charAt(i)).append(' ');
    }
    return Atom.quoted(text.toString());
  }

  private static Term atomPerByte(String bytes) {
    var list = new Lists.Builder(Operator.BLANK);
    for (int i = 0; i < bytes.length(); i++) {
      list.add(Atom.ofByte(bytes.charAt(i)));
    }
    return list.build();
  }
}
