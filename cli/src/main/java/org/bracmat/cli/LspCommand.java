package org.bracmat.cli;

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
    return Server.serve(System.in, ProtocolStream.claim(), Version.number());
  }
}
