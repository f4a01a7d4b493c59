package org.bracmat.session;

/** What a session does between its start and {@code CloseDown}. */
@FunctionalInterface
public interface Job {
  /** Does the work, on a thread with a large stack, and gives the exit status. */
  int run(Session session);
}
