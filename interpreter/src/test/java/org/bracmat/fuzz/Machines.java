package org.bracmat.fuzz;

import java.nio.file.Path;
import java.util.List;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Sandbox;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.runtime.Machine;
import org.bracmat.session.Session;

final class Machines {
  private Machines() {}

  /** An interpreter that reaches nothing outside itself. */
  static Machine isolated() {
    var host = new Sandbox(new SystemHost(Path.of(""), Streams.none(), false));
    return new Session(host, new Arguments("bracmat", List.of())).machine();
  }
}
