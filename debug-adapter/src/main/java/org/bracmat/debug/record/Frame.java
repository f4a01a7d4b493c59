package org.bracmat.debug.record;

import java.util.List;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.Site;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Something that has begun and will end. The same one may be read from the record more than once,
 * so frames are told apart by the moment at which they began.
 */
public abstract sealed class Frame permits Frame.Activation, Frame.Step, Attempt {
  private final @Nullable Frame parent;
  private final long began;
  private final List<Local> locals;
  private final int depth;
  private final int nesting;
  private final int calls;

  Frame(@Nullable Frame parent, long began, List<Local> locals, boolean nests, boolean isCall) {
    this.parent = parent;
    this.began = began;
    this.locals = locals;
    this.depth = (parent == null ? 0 : parent.depth) + 1;
    this.nesting = (parent == null ? 0 : parent.nesting) + (nests ? 1 : 0);
    this.calls = (parent == null ? 0 : parent.calls) + (isCall ? 1 : 0);
  }

  /** The code or the pattern. */
  public abstract Term term();

  public final @Nullable Frame parent() {
    return parent;
  }

  public final long began() {
    return began;
  }

  /** What was pushed just before it began. */
  public final List<Local> locals() {
    return locals;
  }

  /** The number of open frames, this one included. */
  public final int depth() {
    return depth;
  }

  /** How many of those are activations and attempts: what stepping over steps over. */
  public final int nesting() {
    return nesting;
  }

  /** How many of those are calls of functions. */
  public final int calls() {
    return calls;
  }

  /** Whether its parent did nothing before it. */
  public final boolean isFirstChild() {
    return parent != null && began == parent.began + 1;
  }

  /** This frame or the nearest around it that is of a type. */
  public final <T extends Frame> @Nullable T nearest(Class<T> type) {
    Frame frame = this;
    while (frame != null && !type.isInstance(frame)) {
      frame = frame.parent;
    }
    return type.cast(frame);
  }

  /** A statement, a function or found code that is running. */
  public static final class Activation extends Frame {
    private final Observer.Entry entry;
    private final Term reference;
    private final Term code;

    Activation(
        @Nullable Frame parent,
        long began,
        List<Local> locals,
        Observer.Entry entry,
        Term reference,
        Term code) {
      super(parent, began, locals, true, entry == Observer.Entry.CALL);
      this.entry = entry;
      this.reference = reference;
      this.code = code;
    }

    public Observer.Entry entry() {
      return entry;
    }

    /** The call or the look-up that has led here. */
    public Term reference() {
      return reference;
    }

    @Override
    public Term term() {
      return code;
    }
  }

  /** A step that is being taken. */
  public static final class Step extends Frame {
    private final Site site;

    Step(@Nullable Frame parent, long began, List<Local> locals, Site site) {
      super(parent, began, locals, false, false);
      this.site = site;
    }

    public Site site() {
      return site;
    }

    @Override
    public Term term() {
      return site.term();
    }
  }
}
