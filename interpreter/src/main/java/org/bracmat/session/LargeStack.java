package org.bracmat.session;

import org.bracmat.runtime.Machine;

/** A thread on which Bracmat's deepest recursion fits, and so does a walk of its deepest text. */
public final class LargeStack extends Thread {
  public LargeStack(Runnable work) {
    this("bracmat", work);
  }

  public LargeStack(String name, Runnable work) {
    super(null, work, name, Machine.STACK_BYTES);
    setDaemon(true);
  }
}
