package org.bracmat.eval;

import java.util.ArrayList;
import java.util.Arrays;
import org.bracmat.runtime.Code;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Observer;
import org.bracmat.runtime.PreparedForms;
import org.bracmat.runtime.Use;
import org.bracmat.runtime.Variable;
import org.bracmat.syntax.Operator;
import org.bracmat.term.Atom;
import org.bracmat.term.Handover;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A function definition {@code LOCALS.BODY}, prepared to be called. */
final class Definition {
  private final Node source;
  private final Variable arg;
  private final Variable[] locals;
  private final Code body;

  /** Null for a plain list of names. Otherwise the names in its value are the ones to pop. */
  private final @Nullable Code computedLocals;

  private Definition(Machine machine, Node source) {
    this.source = source;
    this.arg = machine.variables().named("arg");
    this.locals = variablesIn(machine, source.left());
    // The operands of a finished definition are values already.
    this.body =
        source.isFinished()
            ? new Constant(source.right())
            : machine.evaluator().prepareSteps(source.right(), Use.VALUE);
    Code names =
        source.isFinished()
            ? new Constant(source.left())
            : machine.evaluator().prepare(source.left(), Use.VALUE);
    boolean plain =
        names instanceof Constant constant
            && Arrays.equals(locals, variablesIn(machine, constant.value()));
    this.computedLocals = plain ? null : names;
  }

  /**
   * The definition that was found for the left side of a call.
   *
   * @throws FatalError if it is none
   */
  static Definition of(Machine machine, Term stored, Term function, Node call) {
    Definition known = PreparedForms.find(stored, Definition.class, 0);
    if (known != null) {
      return known;
    }
    if (!stored.is(Operator.DOT)) {
      throw new FatalError(FatalError.Kind.NOT_A_FUNCTION, function, call.span());
    }
    return PreparedForms.keep(stored, Definition.class, 0, new Definition(machine, (Node) stored));
  }

  boolean isOf(Term stored) {
    return stored == source;
  }

  Term call(Machine machine, Node call, Term argument) {
    machine.enter(call);
    machine.push(arg, argument);
    for (Variable local : locals) {
      machine.push(local, SmallInt.IMPLICIT_ZERO);
    }
    Variable[] popped = locals;
    Term value = null;
    try {
      if (computedLocals != null) {
        popped = variablesIn(machine, computedLocals.eval(machine));
      }
      value =
          machine.isObserved()
              ? ObservedCode.run(machine, Observer.Entry.CALL, call, source, body)
              : body.eval(machine);
    } catch (FatalError error) {
      throw error.leaving(call);
    } catch (StackOverflowError | OutOfMemoryError error) {
      throw FatalError.of(error, call.span()).leaving(call);
    } finally {
      machine.leave();
      for (Variable local : popped) {
        machine.pop(local, value);
      }
      machine.pop(arg, value);
    }
    return Handover.bequeath(call.flags(), Handover.bequeath(source.flags(), value));
  }

  private static Variable[] variablesIn(Machine machine, Term names) {
    var variables = new ArrayList<Variable>();
    for (Atom name : Lists.leaves(names)) {
      variables.add(machine.variables().named(name.text()));
    }
    return variables.toArray(new Variable[0]);
  }
}
