package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.FENCE;
import static org.bracmat.syntax.Prefixes.INVERTED;
import static org.bracmat.syntax.Prefixes.NOT;
import static org.bracmat.term.Marks.HOPELESS;

import org.bracmat.match.Matcher;
import org.bracmat.match.Outcome;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.textmatch.TextMatcher;

/** {@code SUBJECT:PATTERN}. Its value is the subject, flipped if it does not match. */
abstract sealed class Match extends Code {
  private static final Term ANY_FAILURE = Symbol.raw("", NOT | INVERTED);

  final Node node;
  final int flags;
  final Code subject;
  private final boolean needsFailure;

  private Match(Node node, Code subject, Use use) {
    this.node = node;
    this.flags = node.flags();
    this.subject = subject;
    this.needsFailure = use.needsFailure();
  }

  final Term result(Term value, boolean matched) {
    if (matched) {
      return Handover.pass(flags, value);
    }
    if (!needsFailure && !value.has(FENCE | HOPELESS)) {
      return ANY_FAILURE;
    }
    return Handover.pass(flags, value.flipped());
  }

  /** A match in a tree. */
  static sealed class InTree extends Match permits IntegerTest {
    private final Matcher pattern;

    InTree(Node node, Code subject, Matcher pattern, Use use) {
      super(node, subject, use);
      this.pattern = pattern;
    }

    @Override
    public Term eval(Machine machine) {
      return match(machine, subject.operand(machine));
    }

    final Term match(Machine machine, Term value) {
      if (value.failed()) {
        return Handover.pass(flags, value);
      }
      int mark = machine.keep(value);
      int outcome = pattern.match(machine, value, null, 0, value);
      machine.release(mark);
      return result(value, Outcome.succeeded(outcome));
    }
  }

  /** A match in the text of an atom. */
  static final class InText extends Match {
    private final TextMatcher pattern;

    InText(Node node, Code subject, TextMatcher pattern, Use use) {
      super(node, subject, use);
      this.pattern = pattern;
    }

    @Override
    public Term eval(Machine machine) {
      Term value = subject.operand(machine);
      if (value.failed()) {
        return Handover.pass(flags, value);
      }
      if (!(value instanceof Atom atom)) {
        Node culprit = node.withOperands(value, node.right());
        throw new FatalError(FatalError.Kind.SUBJECT_NOT_AN_ATOM, culprit, node.span());
      }
      return result(value, Outcome.succeeded(pattern.matchWhole(machine, atom)));
    }
  }
}
