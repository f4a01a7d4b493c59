package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.text.Utf8;

/** The arguments as the bytes that they were, before the JVM decoded them by the locale. */
final class ArgumentBytes {
  private ArgumentBytes() {}

  static List<String> of(String[] arguments) {
    var encoded = new ArrayList<String>();
    boolean ascii = true;
    for (String argument : arguments) {
      String bytes = Utf8.encode(argument);
      ascii &= bytes.equals(argument);
      encoded.add(bytes);
    }
    return ascii ? encoded : asLinuxKeptThem(encoded);
  }

  private static List<String> asLinuxKeptThem(List<String> guessed) {
    try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
      List<String> all = List.of(new String(in.readAllBytes(), ISO_8859_1).split("\0", -1));
      int end = all.size() - 1;
      List<String> kept = all.subList(Math.max(end - guessed.size(), 0), end);
      // They differ if the arguments came from elsewhere, such as an @file.
      return asciiOf(kept).equals(asciiOf(guessed)) ? kept : guessed;
    } catch (IOException notLinux) {
      return guessed;
    }
  }

  private static String asciiOf(List<String> arguments) {
    var ascii = new StringBuilder();
    for (char c : String.join("\0", arguments).toCharArray()) {
      if (c <= Byte.MAX_VALUE) {
        ascii.append(c);
      }
    }
    return ascii.toString();
  }
}
