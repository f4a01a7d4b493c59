package org.bracmat.ufp;

import static org.bracmat.syntax.Operator.BLANK;
import static org.bracmat.syntax.Operator.COMMA;

import java.util.List;
import java.util.Locale;
import org.bracmat.runtime.BuiltinObject;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** The methods of a UFP object. Its classes are generated when it first runs. */
final class UfpObject implements BuiltinObject {
  private final World world;
  private final Term source;
  private final Unit unit;
  private @Nullable Routine plain;
  private @Nullable Routine traced;

  UfpObject(World world, Term source) {
    this.world = world;
    this.source = source;
    this.unit = UnitReader.mainUnit(world, source);
  }

  @Override
  public @Nullable Term call(Machine machine, String method, Node call) {
    try {
      return switch (method) {
        case "go", "run", "calculate" -> run(plain(), call);
        case "trc" -> run(traced(), call);
        case "export" -> export(call);
        case "print" -> {
          OpListing.print(world, unit);
          yield call;
        }
        default -> null;
      };
    } catch (UfpError error) {
      world.report(error);
      return call.flipped();
    }
  }

  @Override
  public List<Term> references() {
    return List.of(source);
  }

  private Routine plain() {
    if (plain == null) {
      plain = new ClassGenerator(world, false).routine(unit.code());
    }
    return plain;
  }

  private Routine traced() {
    if (traced == null) {
      traced = new ClassGenerator(world, true).routine(unit.code());
    }
    return traced;
  }

  private Term run(Routine routine, Node call) {
    Arguments.bind(unit.parameters(), call.right());
    // The run may be within an eval' of this very object.
    double keptByOuterRun = unit.result().value;
    double result = routine.run();
    unit.result().value = keptByOuterRun;
    if (Double.isFinite(result)) {
      return Symbol.raw(Formats.result(result));
    }
    return Unit.isResult(result)
        ? Symbol.raw(Formats.result(result).toUpperCase(Locale.ROOT)).flipped()
        : call.flipped();
  }

  private Term export(Node call) {
    if (!(call.right() instanceof Node request
        && request.left() instanceof Atom format
        && request.right() instanceof Atom name)) {
      return call;
    }
    Variable variable = unit.scope().find(name.text());
    if (variable instanceof Table array) {
      return exportRow(format.text(), array, 0, 0);
    }
    return variable instanceof Scalar scalar ? Formats.export(format.text(), scalar.value) : call;
  }

  /** The rows at each depth are numbered from 0. */
  private static Term exportRow(String format, Table array, int depth, int row) {
    int[] extents = array.extents();
    double[] elements = array.elements();
    var members = new Lists.Builder(BLANK);
    for (int i = row * extents[depth], end = i + extents[depth]; i < end; i++) {
      members.add(
          depth + 1 < extents.length
              ? exportRow(format, array, depth + 1, i)
              : Formats.export(format, elements[i]));
    }
    return Node.of(COMMA, Symbol.NIL, members.build());
  }
}
