package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.bracmat.debug.protocol.DebugServer;

/** Plays an editor for one short session, so that the {@link Rehearsal} covers the debugger. */
final class DebugRehearsal implements Enumeration<InputStream> {
  /** Requests, a line each. After each scene it waits until the program has stopped or ended. */
  private static final List<String> SCENES =
      List.of(
          """
          initialize {"adapterID":"bracmat"}
          launch {"expressions":["(f=x.!arg:? #?x ?)&f$(a b)|put$a"],"stopOnEntry":true}
          setBreakpoints {"source":{"path":"."},"breakpoints":[{"line":1}]}
          setExceptionBreakpoints {"filters":[]}
          configurationDone {}
          """,
          "next {}",
          "stepIn {}",
          "stepIn {}",
          "stepOut {}",
          """
          threads {}
          stackTrace {}
          scopes {"frameId":1}
          variables {"variablesReference":1}
          variables {"variablesReference":2}
          evaluate {"expression":"arg","context":"hover"}
          stepBack {}
          """,
          "continue {}",
          "disconnect {}");

  private final Iterator<String> scenes = SCENES.iterator();
  private final Semaphore cues = new Semaphore(1);
  private int sent;

  static void play() {
    var editor = new DebugRehearsal();
    var server = new DebugServer(new SequenceInputStream(editor), editor.new Listener(), false);
    server.leaveWithParentProcess();
    server.serve();
  }

  @Override
  public boolean hasMoreElements() {
    return scenes.hasNext();
  }

  @Override
  public InputStream nextElement() {
    cues.acquireUninterruptibly();
    var requests = new StringBuilder();
    for (String line : scenes.next().lines().toList()) {
      String[] parts = line.split(" ", 2);
      String request =
          "{\"seq\":%d,\"type\":\"request\",\"command\":\"%s\",\"arguments\":%s}"
              .formatted(++sent, parts[0], parts[1]);
      requests.append("Content-Length: " + request.length() + "\r\n\r\n" + request);
    }
    return new ByteArrayInputStream(requests.toString().getBytes(UTF_8));
  }

  /** A refusal is a cue too, so that a scene that goes wrong cannot hang the start script. */
  private final class Listener extends ByteArrayOutputStream {
    @Override
    public void flush() {
      String message = toString(UTF_8);
      reset();
      if (message.contains("\"bracmat/match\"")
          || message.contains("\"terminated\"")
          || message.contains("\"success\":false")) {
        cues.release();
      }
    }
  }
}
