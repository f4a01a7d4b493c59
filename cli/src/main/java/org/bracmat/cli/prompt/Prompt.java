package org.bracmat.cli.prompt;

import org.bracmat.session.Dialogue;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.jspecify.annotations.Nullable;

/** The prompt, after a first job if there is one. */
public record Prompt(String banner, @Nullable Job first) implements Job {
  @Override
  public int run(Session session) {
    session.world().output().write(banner + "\nEnd the input, or type )y, to leave.\n");
    if (first != null) {
      first.run(session);
    }
    return new Dialogue().run(session);
  }
}
