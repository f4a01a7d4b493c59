package org.bracmat.runtime;

/** Ends a whole run. No Bracmat code can catch it; local variables are popped on its way out. */
public abstract class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  protected Halt(String message) {
    super(message, null, false, false);
  }

  /** The program asks to end the process, as {@code )y} does. That is no error. */
  public static final class Exit extends Halt {
    private static final long serialVersionUID = 1;

    public Exit() {
      super("the program ended itself");
    }
  }

  /** Another thread cancelled the run. */
  public static final class Cancelled extends Halt {
    private static final long serialVersionUID = 1;

    public Cancelled() {
      super("the evaluation was cancelled");
    }
  }

  /** The run used up the steps that it was allowed. */
  public static final class OutOfSteps extends Halt {
    private static final long serialVersionUID = 1;

    public OutOfSteps() {
      super("the evaluation reached its step limit");
    }
  }
}
