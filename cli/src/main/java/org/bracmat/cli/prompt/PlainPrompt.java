package org.bracmat.cli.prompt;

import org.bracmat.host.Streams;
import org.bracmat.session.Dialogue;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.jspecify.annotations.Nullable;

/** The prompt on pipes and files, whose dialogue scripts may depend on. */
record PlainPrompt(String banner, @Nullable Job first) implements Prompt {
  @Override
  public Streams streamsFor(Streams process) {
    return process;
  }

  @Override
  public int run(Session session) {
    HelpFunction.addTo(session);
    session
        .world()
        .output()
        .write(banner + "\n" + HelpFunction.HINT + "\nType )y or end the input to leave.\n");
    if (first != null) {
      first.run(session);
    }
    return new Dialogue().run(session);
  }

  @Override
  public void close() {}
}
