package org.bracmat.match;

import static org.bracmat.match.Outcome.CUT;
import static org.bracmat.match.Outcome.FAILURE;
import static org.bracmat.match.Outcome.STOP;
import static org.bracmat.match.Outcome.SUCCESS;
import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.term.Marks.LOOKUPS;
import static org.bracmat.term.Marks.PRINTED;

import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Use;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * How a pattern variable gets to what it names, in a tree match or a string match: through {@code
 * !}, {@code !!} and computed names (matching.md, section 6).
 */
public final class Names {
  private final Machine machine;
  private final Term pattern;
  private final @Nullable Code computed;
  private final Resolver resolver;
  private final Resolver targetResolver;

  public Names(Machine machine, Term pattern) {
    this.machine = machine;
    this.pattern = pattern;
    this.computed =
        pattern instanceof Node
            ? machine.evaluator().prepare(pattern.without(PRINTED | INVERTED), Use.SUCCESS)
            : null;
    this.resolver = new Resolver(machine);
    this.targetResolver = pattern.has(LOOKUP) ? new Resolver(machine) : resolver;
  }

  /** The flags of a value that is used as a pattern through a reference with these flags. */
  public static int inherited(int reference, Term value) {
    return value instanceof Cell
        ? value.flags()
        : value.flags() | Handover.filters(reference) | (reference & FENCE);
  }

  /** The name as written, or as computed now. If that fails, see {@link #refusal}. */
  public Term name() {
    return computed == null ? pattern : computed.operand(machine);
  }

  /** Whether {@link #name} gave a name, and no failure. */
  public boolean isName(Term name) {
    return computed == null || name.succeeded();
  }

  /** The outcome, before the finish, if the name could not be computed. */
  public static int refusal(Term failure) {
    return failure.has(FENCE) ? CUT : FAILURE;
  }

  /** The prefixes that the name has when it takes the place of the pattern node. */
  public int flagsOf(Term name) {
    return name instanceof Cell
        ? name.flags() | (pattern.flags() & (ASSIGN | LOOKUPS))
        : name.flags() | pattern.prefixes();
  }

  /** What a {@code !} finds for the name; null if nothing. */
  public @Nullable Term lookUp(Term name, int flags) {
    Term value = resolver.lookUp(name, flags);
    if (value == null) {
      machine.unbound(pattern);
    }
    return value;
  }

  /** {@code ~?x} assigns no empty piece. It then fails, unless its name is computed. */
  public int withoutAssigning() {
    return Outcome.of(computed != null);
  }

  /** Whether it is {@code ?} or {@code ?!}, which assign nothing. */
  public static boolean isBare(Term name) {
    return name.hasEmptyText();
  }

  /** The core of {@code ?name}, {@code ?!name} and their like. */
  public int assign(Term name, int flags, Term piece) {
    if (isBare(name)) {
      return SUCCESS;
    }
    Term target = name;
    if ((flags & LOOKUP) != 0) {
      Term stored = lookUp(name, flags);
      if (stored == null) {
        return Outcome.of(Handover.negates(flags));
      }
      target = stored instanceof Cell ? stored : machine.evaluate(stored);
      if (!target.succeeded()) {
        return FAILURE;
      }
    }
    return Outcome.of(targetResolver.assign(target, piece));
  }

  /** The finish of an attempt, for the name with these flags in the place of the pattern node. */
  public static int finish(int outcome, Term name, int flags, boolean single) {
    int finished = outcome;
    if (single || name instanceof Cell || (outcome & (SUCCESS | STOP | CUT)) == CUT) {
      finished |= (flags & FENCE) != 0 ? STOP | CUT : STOP;
    }
    return name instanceof Node && Handover.negates(flags) ? finished ^ SUCCESS : finished;
  }
}
