package org.bracmat.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.bracmat.lsp.protocol.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bracmat lsp}. */
@Command(name = "lsp", description = "Serve an editor over standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Has no effect; many editors pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // One stray print would break the framing of all messages after it.
    System.setOut(System.err);
    return Server.serve(System.in, protocol, Version.number());
  }
}
