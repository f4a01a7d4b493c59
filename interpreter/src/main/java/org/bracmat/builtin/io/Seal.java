package org.bracmat.builtin.io;

import java.util.function.Supplier;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/**
 * Shuts the world off for a while, in the middle of a run. Unlike a sandbox, it also protects the
 * standard streams, the files that are open already and the arguments that are still to be taken.
 */
public final class Seal {
  private boolean isOn;

  Seal() {}

  /** Sealed work has asked for something that cannot be taken back. */
  public static final class Breach extends Halt {
    private static final long serialVersionUID = 1;

    Breach(String deed) {
      super("cannot " + deed);
    }
  }

  /** Does work whose output is dropped. Any other reach for the world throws a {@link Breach}. */
  public <T> T around(Supplier<T> work) {
    boolean wasOn = isOn;
    isOn = true;
    try {
      return work.get();
    } finally {
      isOn = wasOn;
    }
  }

  boolean isOn() {
    return isOn;
  }

  void forbid(String deed) {
    if (isOn) {
      throw new Breach(deed);
    }
  }

  Builtin guard(String deed, Builtin function) {
    // A class, because a lambda takes milliseconds to link.
    return new Builtin() {
      @Override
      public Term call(Machine machine, Node call) {
        forbid(deed);
        return function.call(machine, call);
      }
    };
  }
}
