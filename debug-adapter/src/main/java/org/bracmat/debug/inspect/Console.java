package org.bracmat.debug.inspect;

import static org.bracmat.syntax.Prefixes.LOOKUP_TWICE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.bracmat.builtin.io.Seal;
import org.bracmat.debug.record.Event;
import org.bracmat.debug.record.Frame;
import org.bracmat.debug.record.Journal;
import org.bracmat.debug.record.Recorder;
import org.bracmat.debug.source.Shown;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.FatalError;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.runtime.Members;
import org.bracmat.runtime.Resolver;
import org.bracmat.runtime.Slots;
import org.bracmat.runtime.Variable;
import org.bracmat.session.HaltReport;
import org.bracmat.session.Session;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Atom;
import org.bracmat.term.Cell;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the user's expressions in a frame of a stopped program, always under a step limit.
 *
 * <p>Its methods throw a {@link Refusal} if an expression cannot be read or ends in an error.
 */
public final class Console {
  /** For what is evaluated again and again. */
  private static final int STEPS_OF_A_TRIAL = 100_000;

  private static final int STEPS_OF_A_COMMAND = 2_000_000;

  private final Machine machine;
  private final Seal seal;
  private final Values values;
  private final Recorder recorder;
  private final Bindings bindings;

  /** The frame is one of those that are open at the event. */
  public Console(Session session, Values values, Recorder recorder, Event event, Frame frame) {
    this.machine = session.machine();
    this.seal = session.world().seal();
    this.values = values;
    this.recorder = recorder;
    this.bindings = new Bindings(machine, values, event.frame(), frame);
  }

  /** Reads an expression. */
  public static Term read(String expression) {
    var source = Source.ofBytes("<console>", Utf8.encode(expression));
    Reading<Term> reading = new ProgramReader(source, 0, false).next();
    if (reading.fault() != null) {
      throw new Refusal(reading.fault().error().message());
    }
    if (!source.text().substring(reading.end()).isBlank()) {
      throw new Refusal("One expression at a time: join them with & in place of ;");
    }
    return reading.tree();
  }

  /** The value of an expression, after which all is as it was, in the program and outside it. */
  public Term tryOut(Term expression) {
    return look(() -> machine.evaluate(expression));
  }

  /** What a watch or a hover shows. A name, whatever its prefixes, shows what it holds. */
  public Item watch(String text) {
    Term expression = read(text);
    if (expression instanceof Symbol name && !name.hasEmptyText() && !name.has(LOOKUP_TWICE)) {
      Item item = bindings.lookUp(machine.variables().named(name.text()));
      if (item == null) {
        throw new Refusal(Shown.name(name.text()) + " has no value");
      }
      return item;
    }
    Term member = isPath(expression) ? look(() -> new Resolver(machine).stored(expression)) : null;
    return shown(text, member != null ? member : tryOut(expression));
  }

  /** Evaluates what is typed. Its changes last, unless the program is in the past. */
  public Item execute(String text) {
    Term expression = read(text);
    return shown(text, run(recorder.history().isInPast(), () -> machine.evaluate(expression)));
  }

  /** Assigns the value of an expression. */
  public Item assign(Target target, String text) {
    if (recorder.history().isInPast()) {
      throw new Refusal("The past cannot be changed. Go forward to the present first.");
    }
    if (target.value() == null) {
      throw new Refusal(target.name() + " cannot be set as a whole.");
    }
    Term expression = read(text);
    Term value = run(false, () -> machine.evaluate(expression));
    if (!value.succeeded()) {
      throw new Refusal(text + " fails.");
    }
    var journal = new Journal(false);
    machine.aside(
        journal,
        STEPS_OF_A_COMMAND,
        () -> {
          target.assign(machine, value);
          return value;
        });
    recorder.changed(journal);
    return values.of(target, null);
  }

  /** What a name means in this frame, if anything. */
  public @Nullable Target target(String text) {
    Term designator = read(text);
    if (designator instanceof Atom name) {
      Item item = bindings.lookUp(machine.variables().named(name.text()));
      return item != null ? item.target() : new Target.Global(name.text());
    }
    Cell member = isPath(designator) ? look(() -> memberAt((Node) designator)) : null;
    return member == null ? null : new Target.Member(member);
  }

  /** The names of the variables that are bound in this frame. */
  public List<String> names() {
    return bindings.visible().stream().map(variable -> Shown.name(variable.name())).toList();
  }

  /** The names of the members of what a path such as {@code its} or {@code stack.} leads to. */
  public List<String> membersOf(String path) {
    Term designator = read(path.endsWith(".") ? path.substring(0, path.length() - 1) : path);
    Term tree = look(() -> new Resolver(machine).stored(designator));
    Term members = tree instanceof Cell object && path.endsWith(".") ? object.right() : tree;
    if (members == null) {
      return List.of();
    }
    Operator operator =
        members instanceof Node list && !(list instanceof Cell) ? list.operator() : Operator.BLANK;
    return Lists.elements(operator, members).stream()
        .filter(element -> element instanceof Cell cell && !cell.left().isNil())
        .map(member -> Shown.value(((Cell) member).left()))
        .toList();
  }

  private @Nullable Cell memberAt(Node path) {
    Term tree = new Resolver(machine).tree(path.left());
    return tree == null ? null : Members.find(tree, path.right());
  }

  private static boolean isPath(Term term) {
    return term.is(Operator.DOT) && Lists.leaves(term).stream().allMatch(a -> a.prefixes() == 0);
  }

  private Item shown(String name, Term value) {
    Item item = values.of(name, value);
    return value.succeeded() ? item : item.showing(item.value() + " (failed)");
  }

  private <T extends @Nullable Object> T look(Supplier<T> work) {
    return run(true, () -> seal.around(work));
  }

  private <T extends @Nullable Object> T run(boolean isTrial, Supplier<T> work) {
    var journal = new Journal(isTrial);
    int steps = isTrial ? STEPS_OF_A_TRIAL : STEPS_OF_A_COMMAND;
    try {
      return machine.aside(journal, steps, () -> inFrame(journal, work));
    } catch (Halt.OutOfSteps endless) {
      throw new Refusal("The expression was stopped after " + steps + " steps.");
    } catch (FatalError error) {
      throw new Refusal(HaltReport.reason(error));
    } catch (StackOverflowError | OutOfMemoryError error) {
      throw new Refusal(HaltReport.reason(FatalError.of(error, null)));
    } catch (Seal.Breach breach) {
      throw new Refusal("A watch or a condition " + breach.getMessage() + ".");
    } catch (Halt.Exit exit) {
      throw new Refusal("The expression would end the program.");
    } finally {
      if (isTrial) {
        journal.toggle();
      } else {
        recorder.changed(journal);
      }
    }
  }

  /** Takes off the slots that later frames have pushed, for as long as the work takes. */
  private <T extends @Nullable Object> T inFrame(Journal journal, Supplier<T> work) {
    Deque<Runnable> restorations = new ArrayDeque<>();
    bindings
        .shortened()
        .forEach(
            (variable, size) -> {
              while (variable.size() > size) {
                machine.keep(variable.get(variable.size() - 1));
                int index = variable.index();
                Object stored = Slots.pop(variable);
                journal.popped(variable, stored, index);
                restorations.push(() -> restore(journal, variable, stored));
              }
            });
    try {
      return work.get();
    } finally {
      restorations.forEach(Runnable::run);
    }
  }

  private static void restore(Journal journal, Variable variable, Object stored) {
    int index = variable.index();
    Slots.push(variable, stored);
    journal.pushed(variable, index);
  }
}
