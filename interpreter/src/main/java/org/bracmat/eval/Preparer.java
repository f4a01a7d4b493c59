package org.bracmat.eval;

import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.LOOKUP_TWICE;
import static org.bracmat.term.Marks.LOOKUPS;
import static org.bracmat.term.Marks.UNFINISHED;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.match.Patterns;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.textmatch.TextPatterns;
import org.jspecify.annotations.Nullable;

/** Chooses the executable node for each node of an expression. */
final class Preparer {
  /** Longer chains are evaluated by a loop, shorter ones as nested pairs. */
  private static final int LONGEST_NESTED_CHAIN = 8;

  private final Machine machine;

  Preparer(Machine machine) {
    this.machine = machine;
  }

  /** Code that an observer sees as a step, or as several. */
  Code step(Term term, Use use) {
    Code code = prepare(term, use);
    return machine.isObserved() ? ObservedCode.step(term, code) : code;
  }

  Code prepare(Term term, Use wanted) {
    // An observer shows every value.
    Use use = machine.isObserved() && wanted != Use.TAIL ? Use.VALUE : wanted;
    if (term.isFinished()) {
      return new Constant(term);
    }
    if (term instanceof Atom atom) {
      return atom(atom, use);
    }
    Node node = (Node) term;
    return node.has(LOOKUP) ? lookUp(node, use) : operator(node, use);
  }

  private Code atom(Atom atom, Use use) {
    Term finished = atom.without(UNFINISHED);
    if (!atom.has(LOOKUP)) {
      return new Constant(finished);
    }
    return atom.has(LOOKUP_TWICE)
        ? new LookUp(machine, new Constant(finished), use)
        : new Read(variable(atom), finished, use);
  }

  private Code lookUp(Node node, Use use) {
    return switch (node.operator()) {
      case EQUALS -> {
        if (!node.left().isFinished() || !node.left().hasEmptyText()) {
          yield operator(node, use);
        }
        yield node.has(LOOKUP_TWICE)
            ? new LookUp(machine, new Define(machine, value(node.left()), (Cell) node), use)
            : new LookUpContents(node, use);
      }
      case MATCH, UNDERSCORE -> operator(node, use);
      case DERIVATIVE -> new Constant(node.without(UNFINISHED).flipped());
      case AND, OR -> new LookUp.OfSuccess(machine, operator(node, Use.VALUE), use);
      default -> new LookUp(machine, operator(node, Use.VALUE), use);
    };
  }

  /** The code for the node's operator, with no regard to a {@code !} on it. */
  private Code operator(Node node, Use use) {
    return switch (node.operator()) {
      case EQUALS -> new Define(machine, value(node.left()), (Cell) node);
      case DOT, COMMA, BLANK, PLUS, TIMES -> chain(node);
      case OR -> choice(node, use);
      case AND -> sequence(node, use);
      case MATCH -> match(node, use);
      case POWER, LOG, DERIVATIVE ->
          new StrictAlgebra(node, value(node.left()), value(node.right()));
      case QUOTE, DOLLAR -> call(node, use);
      case UNDERSCORE -> new Remembered(node, use);
    };
  }

  private Code value(Term term) {
    return prepare(term, Use.VALUE);
  }

  private Variable variable(Atom name) {
    return machine.variables().named(name.text());
  }

  private Code sequence(Node node, Use use) {
    Use stepUse = node.has(Handover.PASSED) ? Use.FAILURE : use.discardingSuccess();
    List<Term> operands = operands(node);
    return new Sequence(leading(operands, stepUse), last(node, operands, use), node.flags());
  }

  private Code choice(Node node, Use use) {
    Use optionUse = node.has(Handover.PASSED) ? Use.SUCCESS : use.discardingFailure();
    List<Term> operands = operands(node);
    return new Choice(leading(operands, optionUse), last(node, operands, use), node.flags());
  }

  /** The operands of {@code a&b&c} or {@code a|b|c}, as far as no node has a say of its own. */
  private static List<Term> operands(Node first) {
    var operands = new ArrayList<Term>();
    Node link = first;
    while (true) {
      operands.add(link.left());
      if (!(link.right() instanceof Node next)
          || !next.is(first.operator())
          || next.isFinished()
          || next.has(Handover.PASSED | LOOKUPS)) {
        operands.add(link.right());
        return operands;
      }
      link = next;
    }
  }

  private Code[] leading(List<Term> operands, Use use) {
    var codes = new Code[operands.size() - 1];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = step(operands.get(i), use);
    }
    return codes;
  }

  private Code last(Node node, List<Term> operands, Use use) {
    return step(Handover.pass(node.flags(), operands.get(operands.size() - 1)), use);
  }

  private Code match(Node node, Use use) {
    Use matchUse = node.has(Handover.PASSED) ? Use.VALUE : use;
    Code subject = prepare(node.left(), matchUse.needsFailure() ? Use.VALUE : Use.SUCCESS);
    Term pattern = node.right();
    if (Handover.marksStringMatch(node.flags())) {
      return new Match.InText(node, subject, TextPatterns.whole(machine, pattern), matchUse);
    }
    Code fused = machine.isObserved() ? null : fusedMatch(node, subject, matchUse);
    return fused != null
        ? fused
        : new Match.InTree(node, subject, Patterns.prepare(machine, pattern), matchUse);
  }

  /** A node of its own for a common shape of match, if there is one. */
  private @Nullable Code fusedMatch(Node node, Code subject, Use use) {
    Variable target = Assign.target(machine, node.right());
    if (target == null || node.has(Handover.PASSED)) {
      return IntegerTest.of(machine, node, subject, use);
    }
    Code assign = new Assign(subject, target);
    Code addition = subject instanceof Join join ? join.appendedTo(target) : null;
    return addition == null || use.needsSuccess() ? assign : new Append(target, addition, assign);
  }

  private Code chain(Node first) {
    if (PassingList.isNeededFor(first)) {
      Term rest = first.right();
      Code right = rest.is(Operator.BLANK) && !rest.isFinished() ? chain((Node) rest) : value(rest);
      return new PassingList(first, value(first.left()), right);
    }
    Node[] links = Chain.links(first);
    var operands = new Code[links.length + 1];
    boolean constant = !Chain.isAlgebraic(first);
    for (int i = 0; i < operands.length; i++) {
      operands[i] = value(Chain.operand(links, i));
      constant &= operands[i] instanceof Constant;
    }
    if (links.length > LONGEST_NESTED_CHAIN) {
      var chain = new Chain(links, operands);
      return constant ? new Constant(chain.eval(machine)) : chain;
    }
    Code code = operands[links.length];
    for (int i = links.length - 1; i >= 0; i--) {
      code = pair(links[i], operands[i], code);
    }
    return code;
  }

  private static Code pair(Node link, Code left, Code right) {
    int flags = link.flags() & ~UNFINISHED;
    if (link.is(Operator.PLUS)) {
      return new Add(flags, left, right);
    }
    if (link.is(Operator.TIMES)) {
      return new Multiply(flags, left, right);
    }
    if (left instanceof Constant a && right instanceof Constant b) {
      return new Constant(Lists.join(link.operator(), flags, a.value(), b.value()));
    }
    return new Join(link.operator(), flags, left, right);
  }

  private Code call(Node node, Use use) {
    Node call = (Node) node.without(UNFINISHED);
    boolean quoted = node.is(Operator.QUOTE);
    if (!(node.left() instanceof Symbol name) || !name.isFinished() || name.hasEmptyText()) {
      Code function = value(node.left());
      return node.right() instanceof Symbol array
              && array.isFinished()
              && !node.has(Handover.PASSED)
          ? new Element(machine, call, function, variable(array), use)
          : new Call(machine, call, function, argument(node, quoted), use);
    }
    if (quoted && name.text().equals(Loop.NAME)) {
      return new Loop(call, step(node.right(), Use.STATUS));
    }
    Builtin builtin = CallSite.builtin(machine, name.text());
    Code argument = argument(node, quoted);
    if (builtin == null) {
      return new NamedCall(call, variable(name), argument, use);
    }
    Code division = Divide.of(call, name.text(), builtin, argument);
    return division != null ? division : new BuiltinCall(call, builtin, argument, use);
  }

  private Code argument(Node call, boolean quoted) {
    return quoted ? new Constant(call.right()) : value(call.right());
  }
}
