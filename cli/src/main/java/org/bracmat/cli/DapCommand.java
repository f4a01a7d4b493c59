package org.bracmat.cli;

import java.util.concurrent.Callable;
import org.bracmat.debug.protocol.DebugServer;
import org.bracmat.session.ExitStatus;
import picocli.CommandLine.Command;

/** {@code bracmat dap}. */
@Command(name = "dap", description = "Debug for an editor, over standard input and output.")
final class DapCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    var server = new DebugServer(System.in, ProtocolStream.claim(), Invocation.allowsNetwork());
    server.leaveWithParentProcess();
    server.serve();
    return ExitStatus.SUCCESS;
  }
}
