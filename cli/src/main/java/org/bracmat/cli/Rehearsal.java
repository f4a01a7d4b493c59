package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.bracmat.session.Session;
import org.bracmat.syntax.Source;

/**
 * Loads and links what runs commonly need. The start script runs this once, and has the JVM keep
 * the classes in an archive that later runs map into memory.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments)
      throws IOException, URISyntaxException, ClassNotFoundException {
    String program;
    try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.bra"))) {
      program = new String(in.readAllBytes(), ISO_8859_1);
    }
    loadJarOf(Source.class);
    loadJarOf(Session.class);
    DebugRehearsal.play();
    EditingRehearsal.play();
    Main.main(new String[] {program, jarOf(Source.class).getPath()});
  }

  private static void loadJarOf(Class<?> member)
      throws IOException, URISyntaxException, ClassNotFoundException {
    try (var jar = new JarFile(jarOf(member))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          Class.forName(
              name.replace(".class", "").replace('/', '.'), false, member.getClassLoader());
        }
      }
    }
  }

  private static File jarOf(Class<?> member) throws URISyntaxException {
    return new File(member.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
