package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Operator.DERIVATIVE;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.TIMES;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.host.Host;
import org.bracmat.host.Sandbox;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Prose;
import org.bracmat.print.Printer;
import org.bracmat.runtime.Halt;
import org.bracmat.session.Session;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Works out algebra that has no variable and no call in it.
 *
 * <p>That happens in a sandbox and under a step limit. A single step can still take for ever, as in
 * {@code 9^9^9}, so the size of all numbers is bounded first, from the text alone.
 */
final class ConstantAlgebra {
  private static final Set<Operator> OPERATORS = Set.of(PLUS, TIMES, POWER, LOG, DERIVATIVE);
  private static final int MOST_NODES = 200;
  private static final int MOST_STEPS = 300;
  private static final int MOST_BITS = 8192;
  private static final int LONGEST_VALUE = 400;

  private int nodesLeft = MOST_NODES;

  private ConstantAlgebra() {}

  static boolean isAlgebraic(Operator operator) {
    return OPERATORS.contains(operator);
  }

  /** Tells whether it is short, and made only of atoms and algebraic operators. */
  static boolean isConstant(Expression expression) {
    return new ConstantAlgebra().admits(expression);
  }

  /** Says what a constant expression comes to, as what follows it in a sentence. */
  static Prose outcome(Expression constant) {
    Term value = bits(constant) > MOST_BITS ? null : evaluate(term(constant));
    if (value == null) {
      return Prose.of("is too large to work out here");
    }
    return value.succeeded()
        ? Prose.of("gives {}", Utf8.decode(Printer.excerpt(value, LONGEST_VALUE)))
        : Prose.of("fails");
  }

  private boolean admits(Expression expression) {
    if (--nodesLeft < 0) {
      return false;
    }
    boolean fits;
    if (expression instanceof Word word) {
      fits = (word.prefixes() & ~Prefixes.MINUS) == 0 && !word.text().isEmpty();
    } else if (expression instanceof Group group) {
      fits = group.prefixes() == 0;
    } else {
      fits = isAlgebraic(((Chain) expression).operator());
    }
    return fits && expression.children().stream().allMatch(this::admits);
  }

  /**
   * Bounds the bits of any number that can come of it. A symbol counts as 2, since it can cancel.
   */
  private static double bits(Expression expression) {
    if (Shapes.bare(expression) instanceof Word word) {
      return bits(word.text());
    }
    Chain chain = (Chain) Shapes.bare(expression);
    double left = bits(chain.first());
    double right = bits(chain.rest());
    return switch (chain.operator()) {
      case POWER -> Math.max(left, 1) * Math.pow(2, right);
      // The closer a base is to 1, the higher the power of it that is divided out.
      case LOG ->
          isPlainBase(chain.first()) ? left + right : (right + 1) * Math.pow(2, left) * left;
      case DERIVATIVE -> left + 2 * right;
      case PLUS -> left + right + 1;
      default -> left + right;
    };
  }

  private static double bits(String atom) {
    int slash = atom.indexOf('/');
    if (slash >= 0 && Shapes.isDigits(atom.substring(0, slash))) {
      return bits(atom.substring(0, slash)) + (atom.length() - slash - 1) * log2(10);
    }
    if (!Shapes.isDigits(atom)) {
      return 1;
    }
    double value = Double.parseDouble(atom);
    return Double.isFinite(value) ? log2(Math.max(value, 1)) : atom.length() * log2(10);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private static boolean isPlainBase(Expression base) {
    return Shapes.bare(base) instanceof Word word && !word.text().contains("/");
  }

  private static Term term(Expression expression) {
    if (Shapes.bare(expression) instanceof Word word) {
      return Atom.of(Utf8.encode(word.text()), word.prefixes());
    }
    Chain chain = (Chain) Shapes.bare(expression);
    return Node.unfinished(chain.operator(), term(chain.first()), term(chain.rest()));
  }

  private static @Nullable Term evaluate(Term term) {
    Host host = new Sandbox(new SystemHost(Path.of(""), Streams.none(), /* network= */ false));
    Session session = new Session(host, new Arguments("bracmat", List.of()));
    session.machine().allowSteps(MOST_STEPS);
    try {
      return session.attempt(running -> running.machine().evaluate(term));
    } catch (Halt limitReached) {
      return null;
    }
  }
}
