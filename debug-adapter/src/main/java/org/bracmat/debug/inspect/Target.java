package org.bracmat.debug.inspect;

import static java.util.Objects.requireNonNull;

import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Local;
import org.bracmat.debug.source.Shown;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Variable;
import org.bracmat.term.Cell;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** Something that can be assigned to, and so be set or watched. */
public sealed interface Target {
  String name();

  /** Whether it is this cell, or part of this variable. */
  boolean isIn(Object holder);

  /** Whether an assignment to its holder is one to this. */
  boolean isChangedBy(Event assignment);

  /** Null if it has no one value at the moment. */
  @Nullable Term value();

  void assign(Machine machine, Term value);

  /** What an assignment has changed. */
  static Target of(Event assignment) {
    return assignment.detail() instanceof Variable variable
        ? Slot.at(variable, assignment.number(), assignment.frame())
        : new Member((Cell) requireNonNull(assignment.detail()));
  }

  /**
   * One slot of a variable.
   *
   * @param owner the moment at which the frame began that it is local to, or {@link #GLOBAL}
   */
  record Slot(Variable variable, int slot, long owner) implements Target {
    static final long GLOBAL = -1;

    /** The slot as it is while this frame is the innermost. */
    static Slot at(Variable variable, int slot, Frame innermost) {
      var local = new Local(variable, slot);
      Frame frame = innermost;
      while (frame != null && !frame.locals().contains(local)) {
        frame = frame.parent();
      }
      return new Slot(variable, slot, frame == null ? GLOBAL : frame.began());
    }

    /** Whether it is the same in every run. */
    public boolean isGlobal() {
      return owner == GLOBAL;
    }

    @Override
    public String name() {
      return Shown.name(variable.name());
    }

    @Override
    public boolean isIn(Object holder) {
      return holder == variable;
    }

    @Override
    public boolean isChangedBy(Event assignment) {
      return assignment.number() == slot && equals(Target.of(assignment));
    }

    @Override
    public @Nullable Term value() {
      return slot < variable.size() ? variable.get(slot) : null;
    }

    @Override
    public void assign(Machine machine, Term value) {
      int index = variable.index();
      machine.select(variable, slot);
      machine.assign(variable, value);
      machine.select(variable, index);
    }
  }

  /** The global variable of a name, in any run, with all its elements if it is an array. */
  record Global(String bytes) implements Target {
    @Override
    public String name() {
      return Shown.name(bytes);
    }

    @Override
    public boolean isIn(Object holder) {
      return holder instanceof Variable variable && variable.name().equals(bytes);
    }

    @Override
    public boolean isChangedBy(Event assignment) {
      return Target.of(assignment) instanceof Slot slot && slot.isGlobal();
    }

    @Override
    public @Nullable Term value() {
      return null;
    }

    @Override
    public void assign(Machine machine, Term value) {
      machine.assign(machine.variables().named(bytes), value);
    }
  }

  /** A member of an object. */
  record Member(Cell cell) implements Target {
    @Override
    public String name() {
      return cell.left().isNil() ? "=" : Shown.value(cell.left());
    }

    @Override
    public boolean isIn(Object holder) {
      return holder == cell;
    }

    @Override
    public boolean isChangedBy(Event assignment) {
      return true;
    }

    @Override
    public Term value() {
      return cell.right();
    }

    @Override
    public void assign(Machine machine, Term value) {
      machine.replaceContents(cell, value);
    }
  }
}
