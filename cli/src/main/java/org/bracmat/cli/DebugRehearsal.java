package org.bracmat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.bracmat.debug.protocol.DebugServer;

/** Plays an editor for one short session, so that the {@link Rehearsal} covers the debugger. */
final class DebugRehearsal extends InputStream {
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
  private ByteArrayInputStream scene = new ByteArrayInputStream(new byte[0]);
  private int sent;

  static void play() {
    var editor = new DebugRehearsal();
    var server = new DebugServer(editor, editor.new Listener(), false);
    server.leaveWithParentProcess();
    server.serve();
  }

  @Override
  public int read() {
    return scene().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    return scene().read(buffer, offset, length);
  }

  private ByteArrayInputStream scene() {
    if (scene.available() == 0 && scenes.hasNext()) {
      scene = nextScene();
    }
    return scene;
  }

  private ByteArrayInputStream nextScene() {
    cues.acquireUninterruptibly();
    var requests = new StringBuilder();
    for (String line : scenes.next().lines().toList()) {
      String[] parts = line.split(" ", 2);
      String request =
          "{\"seq\":%d,\"type\":\"request\",\"command\":\"%s\",\"arguments\":%s}"
              .formatted(++sent, parts[0], parts[1]);
      requests.append(ProtocolStream.framed(request));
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
