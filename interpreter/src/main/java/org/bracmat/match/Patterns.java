package org.bracmat.match;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.NONEMPTY;
import static org.bracmat.syntax.Prefixes.POSITION;
import static org.bracmat.term.Marks.LOOKUPS;

import org.bracmat.runtime.Machine;
import org.bracmat.runtime.PreparedForms;
import org.bracmat.runtime.Site;
import org.bracmat.runtime.Use;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

/** Chooses the matcher for each node of a tree pattern. */
public final class Patterns {
  /** How far along a list a pattern that is a finished value is prepared at a time. */
  private static final int PREPARED_AHEAD = 8;

  private final Machine machine;

  private Patterns(Machine machine) {
    this.machine = machine;
  }

  public static Matcher prepare(Machine machine, Term pattern) {
    Matcher whole = new Patterns(machine).choose(pattern, 0);
    return ObservedMatcher.around(machine, Site.Kind.PATTERN, pattern, whole);
  }

  /** The matcher for the pattern as it is with these flags, from its cache if it has one. */
  static Matcher cached(Machine machine, Term pattern, int flags) {
    Matcher known = PreparedForms.find(pattern, Matcher.class, flags);
    return known != null
        ? known
        : PreparedForms.keep(
            pattern,
            Matcher.class,
            flags,
            new Patterns(machine).matcher(pattern.withFlags(flags), 0));
  }

  /** For less, equal and greater, from the lowest bit up: whether such a number matches. */
  public static int acceptedOrders(int flags) {
    return Literal.acceptedOrders(flags);
  }

  static Descent operands(Machine machine, Node pattern) {
    return new Patterns(machine).descent(pattern, 0);
  }

  private Matcher matcher(Term pattern, int depth) {
    return ObservedMatcher.around(machine, Site.Kind.SUBPATTERN, pattern, choose(pattern, depth));
  }

  private Matcher choose(Term pattern, int depth) {
    if (pattern.has(POSITION)) {
      return pattern.has(NONEMPTY)
          ? new Test(machine, pattern)
          : new Position(machine, pattern, matcher(pattern.without(POSITION), 0).isSingle());
    }
    if (pattern.has(ASSIGN | LOOKUP)) {
      return variable(pattern);
    }
    if (pattern instanceof Atom atom) {
      return Filters.isBare(atom) ? new Bind(atom, null) : new Literal(atom);
    }
    return operator((Node) pattern, depth);
  }

  private Matcher variable(Term pattern) {
    if (pattern instanceof Atom name) {
      int kind = pattern.flags() & (ASSIGN | LOOKUPS);
      if (kind == LOOKUP) {
        return new Reference(name, machine.variables().named(name.text()));
      }
      if (kind == ASSIGN && !Handover.negates(pattern.flags())) {
        return new Bind(name, name.hasEmptyText() ? null : machine.variables().named(name.text()));
      }
    }
    return new GeneralVariable(machine, pattern);
  }

  private Matcher operator(Node node, int depth) {
    return switch (node.operator()) {
      case BLANK -> list(node, Neutral.OF_LIST, depth);
      case PLUS -> list(node, Neutral.OF_SUM, depth);
      case TIMES -> list(node, Neutral.OF_PRODUCT, depth);
      case EQUALS, DOT, COMMA, LOG, DERIVATIVE -> new Structure(node, descent(node, depth));
      case POWER -> new Power(node, descent(node, depth));
      case UNDERSCORE -> new AnyOperator(node, descent(node, depth));
      case OR -> new Alternatives(node, matcher(node.left(), 0), matcher(node.right(), 0));
      case AND ->
          new Action(
              node,
              matcher(node.left(), 0),
              machine.evaluator().prepareSteps(node.right(), Use.STATUS));
      case MATCH ->
          Handover.marksStringMatch(node.flags())
              ? new InsideAtom(
                  node, matcher(node.left(), 0), machine.evaluator().prepareText(node.right()))
              : new Both(node, matcher(node.left(), 0), matcher(node.right(), 0));
      case DOLLAR, QUOTE ->
          node.is(Operator.DOLLAR) && node.left().isNil()
              ? new Escape(machine, node)
              : new CallPattern(machine, node);
    };
  }

  private Matcher list(Node node, Neutral neutral, int depth) {
    return HeadAndTail.orGeneral(
        node, neutral, matcher(node.left(), depth + 1), right(node, depth));
  }

  private Descent descent(Node node, int depth) {
    return new Descent(matcher(node.left(), depth + 1), right(node, depth));
  }

  private Matcher right(Node node, int depth) {
    boolean waits = node instanceof Cell || (node.isFinished() && depth >= PREPARED_AHEAD);
    return waits ? new Unprepared(node) : matcher(node.right(), depth + 1);
  }
}
