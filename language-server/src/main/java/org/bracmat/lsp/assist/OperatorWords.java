package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Operator.COMMA;
import static org.bracmat.syntax.Operator.DERIVATIVE;
import static org.bracmat.syntax.Operator.DOT;
import static org.bracmat.syntax.Operator.EQUALS;
import static org.bracmat.syntax.Operator.LOG;
import static org.bracmat.syntax.Operator.PLUS;
import static org.bracmat.syntax.Operator.POWER;
import static org.bracmat.syntax.Operator.QUOTE;
import static org.bracmat.syntax.Operator.TIMES;
import static org.bracmat.syntax.Operator.UNDERSCORE;

import java.util.Set;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * What the first operator of a chain means where it stands.
 *
 * @param does what follows its name in a sentence
 * @param special whether that is more than the catalogue's summary tells
 * @param flat whether all operands of the chain play alike, as in a list
 * @param left what to call the first operand; empty if it has no role of its own
 * @param right what to call the others
 */
record OperatorWords(String does, boolean special, boolean flat, String left, String right) {
  private static final Set<Operator> NEVER_IN_STRINGS =
      Set.of(PLUS, TIMES, POWER, DOT, COMMA, EQUALS, LOG, DERIVATIVE);

  static OperatorWords of(Chain chain, FileModel model) {
    Context context = model.contextOf(chain);
    OperatorWords special = specialUse(chain, context, model);
    if (special != null) {
      return special;
    }
    return context.role().isPattern() ? inPattern(chain.operator()) : inCode(chain.operator());
  }

  private static @Nullable OperatorWords specialUse(Chain chain, Context context, FileModel model) {
    Operator operator = chain.operator();
    Role role = context.role();
    if (operator.isCall()) {
      return isLambda(chain, model)
          ? special("makes a lambda, together with the `/` before it", "", "parameter and body")
          : specialCall(chain, context);
    }
    if (operator == DOT && isMemberPath(chain, model)) {
      return new OperatorWords("leads from an object to a member", true, true, "object", "member");
    }
    if (role == Role.STRING_PATTERN && NEVER_IN_STRINGS.contains(operator)) {
      return special("never matches inside an atom; put the sign in quotes to match it", "", "");
    }
    if (role == Role.STRING_PATTERN && operator == UNDERSCORE) {
      return special("splits off the first byte of the text", "first byte", "rest");
    }
    if (role == Role.LOCALS && Shapes.isSeparator(operator)) {
      return new OperatorWords("lists the local variables", true, true, "", "");
    }
    Definition scope = context.scope();
    if (operator == DOT && scope != null && scope.value() == chain && scope.body() != chain) {
      return special("makes a function of a list of locals and a body", "locals", "body");
    }
    if (operator == EQUALS && !role.isPattern() && Shapes.isNil(chain.first())) {
      return special("makes an object, which holds its contents unevaluated", "", "contents");
    }
    if (context.ufp() && (operator == PLUS || operator == TIMES || operator == POWER)) {
      return special("computes with floating-point numbers, in the order written", "", "");
    }
    return null;
  }

  private static @Nullable OperatorWords specialCall(Chain chain, Context context) {
    if (Shapes.isNil(chain.first())) {
      if (chain.operator() == QUOTE) {
        return special(
            "is a macro: it makes an object, with each `$name` filled in", "", "template");
      }
      return context.role().isPattern() && !context.macro()
          ? special("matches the top operator and the prefixes literally", "", "")
          : special("is replaced by what the variable stores, when the macro runs", "", "variable");
    }
    Word head = Shapes.literal(chain.first());
    if (head != null && Shapes.isDigits(head.text())) {
      return special("selects a slot of an array, counting from 0", "index", "array");
    }
    return Shapes.isAtom(chain.first(), "whl") && chain.operator() == QUOTE
        ? special("repeats the body until it fails", "function", "body")
        : null;
  }

  private static boolean isLambda(Chain chain, FileModel model) {
    Expression template = Shapes.bare(chain.rest());
    Definition scope = model.contextOf(template).scope();
    return scope != null && scope.kind() == Definition.Kind.LAMBDA && scope.value() == template;
  }

  private static boolean isMemberPath(Chain chain, FileModel model) {
    Expression last = chain.operands().get(chain.operands().size() - 1);
    Occurrence step = last instanceof Word word ? model.occurrenceAt(word.textStart()) : null;
    return step != null && step.word() == last && step.isMember();
  }

  private static OperatorWords inCode(Operator operator) {
    return switch (operator) {
      case EQUALS -> pair("stores an expression unevaluated", "name", "stored");
      case DOT -> row("keeps values together", "", "");
      case COMMA -> row("makes a comma list", "", "");
      case OR -> row("tries each in turn, until one succeeds", "try", "or else");
      case AND -> row("evaluates each in turn, until one fails", "first", "then");
      case MATCH -> row("matches a subject against a pattern", "subject", "pattern");
      case BLANK -> row("makes a list", "", "");
      case PLUS -> row("adds", "term", "term");
      case TIMES -> row("multiplies", "factor", "factor");
      case POWER -> pair("raises to a power", "base", "exponent");
      case LOG -> pair("takes a logarithm", "base", "of");
      case DERIVATIVE -> pair("differentiates", "with respect to", "of");
      case QUOTE -> pair("calls a function with the argument unevaluated", "function", "argument");
      case DOLLAR -> pair("calls a function", "function", "argument");
      case UNDERSCORE -> pair("joins by the operator that a `_` matched last", "left", "right");
    };
  }

  private static OperatorWords inPattern(Operator operator) {
    return switch (operator) {
      case EQUALS -> pair("accepts a definition or an object", "name", "contents");
      case DOT -> row("accepts parts joined by dots", "", "");
      case COMMA -> row("accepts parts joined by commas", "", "");
      case OR -> row("accepts what any of these accepts", "either", "or");
      case AND -> pair("accepts if a pattern matches and code then succeeds", "pattern", "code");
      case MATCH -> row("accepts what all of these accept", "both", "and");
      case BLANK -> row("accepts these pieces, one after the other", "", "");
      case PLUS -> row("accepts a sum of these runs of terms", "", "");
      case TIMES -> row("accepts a product of these runs of factors", "", "");
      case POWER -> pair("accepts a power", "base", "exponent");
      case LOG -> pair("accepts a logarithm", "base", "of");
      case DERIVATIVE -> pair("accepts a derivative", "with respect to", "of");
      case QUOTE, DOLLAR -> pair("calls a function for a pattern to match", "function", "argument");
      case UNDERSCORE -> pair("accepts any operator, and remembers it", "left", "right");
    };
  }

  private static OperatorWords pair(String does, String left, String right) {
    return new OperatorWords(does, false, false, left, right);
  }

  private static OperatorWords row(String does, String left, String right) {
    return new OperatorWords(does, false, true, left, right);
  }

  private static OperatorWords special(String does, String left, String right) {
    return new OperatorWords(does, true, false, left, right);
  }
}
