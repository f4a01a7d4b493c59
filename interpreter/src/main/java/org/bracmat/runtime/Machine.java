package org.bracmat.runtime;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bracmat.algebra.Algebra;
import org.bracmat.print.Printer;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One running interpreter: where it is in its calls and its budget, and the way to its evaluator,
 * algebra and library. It is used by one thread at a time.
 */
public final class Machine extends Store {
  /** How many calls and look-ups may be in progress at once. */
  public static final int MAX_DEPTH = 500_000;

  /** The stack that a thread needs for {@link #MAX_DEPTH}. Only what is used is ever mapped. */
  public static final long STACK_BYTES = 1L << 30;

  private static final int LONGEST_EXCERPT = 80;

  /** Not a value: tells {@link #run} to go on with {@link #pending}. */
  private static final Term TAIL_CALL = Symbol.raw("tail call");

  private final Library library;
  private final Evaluator evaluator;
  private final Budget budget = new Budget();

  private @Nullable Algebra algebra;
  private @Nullable Consumer<Node> undefinedCallListener;
  private Operator rememberedOperator = Operator.BLANK;
  private @Nullable Code pending;
  private int depth;
  private int stepsInBatch;

  public Machine(Library library, Function<Machine, Evaluator> evaluatorFor) {
    super(library);
    this.library = library;
    this.evaluator = evaluatorFor.apply(this);
  }

  public Library library() {
    return library;
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  public Budget budget() {
    return budget;
  }

  public Algebra algebra() {
    if (algebra == null) {
      algebra = new Algebra(new AlgebraEnvironment());
    }
    return algebra;
  }

  /**
   * Does other work in the middle of an observed run, with another observer and a limit on its
   * steps. The run can go on afterwards, however the work ends.
   */
  public <T> T aside(Observer other, long steps, Supplier<T> work) {
    Observer usual = observer;
    Code handedOver = pending;
    Operator remembered = rememberedOperator;
    int mark = mortals().keep(Symbol.NIL);
    long stepsLeft = allowSteps(steps);
    observer = other;
    try {
      return work.get();
    } finally {
      observer = usual;
      pending = handedOver;
      rememberedOperator = remembered;
      mortals().release(mark);
      allowSteps(stepsLeft);
    }
  }

  /** Says that this look-up has found nothing. */
  public void unbound(Term reference) {
    if (observer != null) {
      observer.slipped(Observer.Slip.UNBOUND_NAME, reference);
    }
  }

  /** Sets who is told of each call of an undefined function, and gives who was before. */
  public @Nullable Consumer<Node> onUndefinedCall(@Nullable Consumer<Node> listener) {
    Consumer<Node> before = undefinedCallListener;
    undefinedCallListener = listener;
    return before;
  }

  /** The value of a call of a function or method that does not exist. */
  public Term undefinedCall(Node call) {
    if (observer != null) {
      observer.slipped(Observer.Slip.UNDEFINED_CALL, call);
    }
    if (undefinedCallListener != null) {
      undefinedCallListener.accept(call);
    }
    return call.flipped();
  }

  /** Tells the error channel of a mistake that does not end the run. */
  public void warn(Term place, String message, Term culprit) {
    Span span = place.span();
    String where = span == null ? "" : Utf8.encode(span.toString()) + ": ";
    library.warn(where + "warning: " + message + Printer.excerpt(culprit, LONGEST_EXCERPT) + "\n");
  }

  /** The value of a term; a finished term is its own. */
  public Term evaluate(Term term) {
    return term.isFinished() ? term : evaluator.evaluate(term);
  }

  /** What {@code _} stands for. */
  public Operator rememberedOperator() {
    return rememberedOperator;
  }

  public void remember(Operator operator) {
    rememberedOperator = operator;
  }

  // Running

  /** Runs code that was prepared for {@link Use#TAIL}, and its tail calls, in constant stack. */
  public Term run(Code code) {
    Term value = code.eval(this);
    while (value == TAIL_CALL) {
      step();
      value = requireNonNull(pending).eval(this);
    }
    return value;
  }

  /** What code in tail position returns to have other such code run in its place. */
  public Term tailCall(Code code) {
    pending = code;
    return TAIL_CALL;
  }

  /** Whether this is what {@link #tailCall} returns. */
  public static boolean isTailCall(Term value) {
    return value == TAIL_CALL;
  }

  /** Evaluates code while another value is kept. Callers check {@link #isWatched} first. */
  public Term evalKeeping(Code code, Term kept) {
    int mark = keep(kept);
    try {
      return code.eval(this);
    } finally {
      release(mark);
    }
  }

  /** Takes a step of the {@link Budget}. */
  public void step() {
    if (--stepsInBatch < 0) {
      nextBatch();
    }
  }

  private void nextBatch() {
    stepsInBatch = budget.nextBatch() - 1;
    if (observer != null) {
      observer.stillRunning();
    }
  }

  /** Sets how many more steps may be taken, and gives how many were left. */
  public long allowSteps(long steps) {
    long left = budget.stepsLeft() + Math.max(stepsInBatch, 0);
    budget.allow(steps);
    stepsInBatch = 0;
    return left;
  }

  /** Starts a call or a look-up that may recurse. {@link #leave} must follow if this returns. */
  public void enter(Term reference) {
    step();
    if (depth >= MAX_DEPTH) {
      throw tooDeep(reference);
    }
    depth++;
  }

  private static FatalError tooDeep(Term reference) {
    return new FatalError(FatalError.Kind.TOO_DEEP, reference, reference.span());
  }

  public void leave() {
    depth--;
  }

  private final class AlgebraEnvironment implements Algebra.Environment {
    @Override
    public @Nullable Term dependencies() {
      return variables().named("dep").get();
    }

    @Override
    public void step() {
      Machine.this.step();
    }
  }
}
