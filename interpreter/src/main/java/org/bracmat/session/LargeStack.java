package org.bracmat.session;

import org.bracmat.runtime.Machine;

/** A thread on which Bracmat's deepest recursion fits. */
public final class LargeStack extends Thread {
  public LargeStack(Runnable work) {
    super(null, work, "bracmat", Machine.STACK_BYTES);
    setDaemon(true);
  }
}
