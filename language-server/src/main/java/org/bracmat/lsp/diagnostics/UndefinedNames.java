package org.bracmat.lsp.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Name;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Operation;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Finds the functions, variables and members that nothing defines. */
final class UndefinedNames {
  /**
   * Each search for a similar name goes through all names, so a hopeless file gets only so many.
   */
  private static final int MOST_SEARCHES = 300;

  /**
   * A name with what would be arithmetic in other languages: {@code n-1}, {@code a/!b}, {@code
   * n>1}.
   */
  private static final Pattern ARITHMETIC =
      Pattern.compile("([^-/<>!]+)([-/<>])(\\d+|!?[^-/<>!]+)");

  private final Program program;
  private final Consumer<Problem> report;
  private final Catalogue catalogue = Catalogue.standard();
  private final boolean runsUnknownFiles;
  private final Map<String, Boolean> usedAsData = new HashMap<>();
  private @Nullable Set<String> askedFor;
  private int searches;

  private UndefinedNames(Program program, Consumer<Problem> report) {
    this.program = program;
    this.report = report;
    this.runsUnknownFiles = program.runsUnknownFiles();
  }

  static void check(Program program, Consumer<Problem> report) {
    UndefinedNames checker = new UndefinedNames(program, report);
    for (Occurrence use : program.main().occurrences()) {
      boolean needsBinding = use.access() == Access.READ || use.access() == Access.CALL;
      if (use.context().quoted() || use.declaration() != null) {
        continue;
      }
      if (use.isMember()) {
        checker.member(use);
      } else if (needsBinding && use.context().ufp()) {
        checker.inUfp(use);
      } else if (needsBinding) {
        checker.variable(use);
      }
    }
  }

  private void variable(Occurrence use) {
    if (use.isImplicit()) {
      implicit(use);
      return;
    }
    if (isBound(use) || reportArithmetic(use)) {
      return;
    }
    boolean call = use.access() == Access.CALL;
    Rule rule = call ? Rule.UNDEFINED_FUNCTION : Rule.UNBOUND_VARIABLE;
    String message =
        call
            ? "the function " + Wording.code(use.name()) + " is defined nowhere"
            : "nothing binds " + Wording.code(use.name());
    if (isOwnMember(use) && (call || (use.word().prefixes() & Prefixes.LOOKUP) != 0)) {
      String path = "(its." + Atoms.spell(use.name()) + ")";
      report.accept(Wording.didYouMean(rule, use.start(), use.end(), message, path));
      return;
    }
    if (!call && !program.name(use.name()).declarations().isEmpty()) {
      message += " here: no function that declares it leads to this place";
    }
    reportUnknown(
        rule,
        use,
        message,
        () -> variablesLike(use),
        call ? usedAsData.computeIfAbsent(use.name(), this::isUsedAsData) : isInput(use.name()));
  }

  private void implicit(Occurrence use) {
    boolean outsideAll = use.context().scope() == null && program.files().size() == 1;
    if (use.name().equals("arg")
        && use.access() == Access.READ
        && outsideAll
        && program.name("arg").globalAssignments().isEmpty()) {
      report.accept(
          Rule.UNBOUND_VARIABLE.at(
              use,
              "`arg` is only bound within a function; a program gets its arguments from `arg$`"));
    }
  }

  private boolean isBound(Occurrence use) {
    String text = use.name();
    Name name = program.name(text);
    if (!name.globalAssignments().isEmpty()
        || Program.callsBuiltin(use)
        || catalogue.names(Kind.PREDEFINED).contains(text)
        || catalogue.names(Kind.VARIABLE).contains(text)) {
      return true;
    }
    // There is no telling where code that is not a plain function's ends up.
    Context context = use.context();
    boolean travels = context.macro() || context.scope() != context.function();
    return (!name.declarations().isEmpty() && (travels || !program.suppliersOf(use).isEmpty()))
        || name.members().stream().anyMatch(this::mayBecomeVariable)
        || program.indirectNames().mayAssign(text);
  }

  /**
   * Evaluating a list of members, as {@code !Class} and {@code !its} do, binds each as a variable.
   */
  private boolean mayBecomeVariable(Definition member) {
    Definition owner = requireNonNull(member.owner());
    Occurrence ownerName = owner.occurrence();
    if (ownerName == null || ownerName.isMember()) {
      return true;
    }
    Occurrence declaration = ownerName.declaration();
    return Stream.of(
            declaration == null ? List.<Occurrence>of() : declaration.uses(),
            program.name(owner.name()).nonLocals(),
            program.name("its").nonLocals())
        .flatMap(List::stream)
        .anyMatch(use -> (use.word().prefixes() & Prefixes.LOOKUP) != 0);
  }

  /** A failing call is a tree like any other, and a pattern can take it apart: {@code f$?x}. */
  private boolean isUsedAsData(String function) {
    return program.name(function).nonLocals().stream()
        .anyMatch(use -> use.access() == Access.CALL && use.context().role().isPattern());
  }

  /**
   * Whether the program asks if it has been given a variable, as in {@code !name&get$!name}, and
   * then uses it. Users set such variables on the command line.
   */
  private boolean isInput(String variable) {
    if (askedFor == null) {
      askedFor = new HashSet<>();
      for (Operation operation : program.main().operations()) {
        List<Expression> steps = operation.chain().operands();
        if (operation.chain().operator() == Operator.AND
            && operation.context().role() == Role.CODE) {
          for (Expression step : steps.subList(0, steps.size() - 1)) {
            if (step instanceof Word word && word.prefixes() == Prefixes.LOOKUP) {
              askedFor.add(word.text());
            }
          }
        }
      }
    }
    return askedFor.contains(variable) && program.name(variable).nonLocals().size() > 1;
  }

  private boolean isOwnMember(Occurrence use) {
    Definition owner = use.context().owner();
    return owner != null
        && program.name(use.name()).members().stream().anyMatch(member -> member.owner() == owner);
  }

  private boolean reportArithmetic(Occurrence use) {
    Matcher parts = ARITHMETIC.matcher(use.name());
    if (use.access() != Access.READ || !parts.matches() || !isVariable(parts.group(1))) {
      return false;
    }
    String right = parts.group(3);
    boolean number = Shapes.isDigits(right);
    if (!number && !right.startsWith("!")) {
      return false;
    }
    String operation =
        switch (parts.group(2)) {
          case "-" -> number ? "+-" + right : "+-1*" + right;
          case "/" -> number ? "*1/" + right : "*" + right + "^-1";
          default -> ":" + parts.group(2) + right;
        };
    String prefixes = Prefixes.spell(use.word().prefixes());
    String meant = "!" + parts.group(1) + operation;
    String message =
        "nothing binds "
            + Wording.code(use.name())
            + ": `"
            + parts.group(2)
            + "` is part of the name, not an operator";
    // Other prefixes, as in `<!n-1`, must go on the result, and a pattern does not compute.
    boolean plain = prefixes.equals("!") && !use.context().role().isPattern();
    report.accept(
        plain
            ? Wording.didYouMean(
                Rule.UNBOUND_VARIABLE, use.word().start(), use.end(), message, meant)
            : Rule.UNBOUND_VARIABLE.at(use, message + "; in code, write " + Wording.code(meant)));
    return true;
  }

  private boolean isVariable(String text) {
    Name name = program.name(text);
    return Occurrence.isImplicit(text)
        || !name.declarations().isEmpty()
        || !name.globalAssignments().isEmpty();
  }

  private List<String> variablesLike(Occurrence use) {
    List<String> candidates = new ArrayList<>();
    for (Definition scope = use.context().scope(); scope != null; scope = scope.parent()) {
      scope.locals().forEach(local -> candidates.add(local.name()));
    }
    for (String text : program.names()) {
      if (!program.name(text).globalAssignments().isEmpty()) {
        candidates.add(text);
      }
    }
    if (use.access() == Access.CALL) {
      candidates.addAll(catalogue.names(Kind.PREDEFINED));
      candidates.addAll(catalogue.names(Kind.BUILT_IN));
    } else {
      candidates.addAll(catalogue.names(Kind.VARIABLE));
      candidates.addAll(catalogue.names(Kind.CLASS));
    }
    return candidates;
  }

  private void inUfp(Occurrence call) {
    Set<String> builtins = catalogue.names(Kind.UFP_FUNCTION);
    Call whole = program.main().callAt(call.start());
    // Before a quote, any name stands for `whl`. A macro may insert definitions.
    if (whole == null || whole.operator() == Operator.QUOTE || builtins.contains(call.name())) {
      return;
    }
    reportUnknown(
        Rule.UNDEFINED_FUNCTION,
        call,
        "UFP code has no function " + Wording.code(call.name()),
        () ->
            Stream.concat(
                    program.namesAt(call.start()).stream().map(Occurrence::name), builtins.stream())
                .toList(),
        call.context().macro());
  }

  private void member(Occurrence use) {
    Occurrence holder = use.holder();
    Name name = program.name(use.name());
    if (holder == null || !name.members().isEmpty() || !name.definitions().isEmpty()) {
      return;
    }
    Set<String> types = program.builtinTypesOf(holder);
    List<Definition> classes = program.classesOf(holder);
    boolean unknownHolder = types.isEmpty() && classes.isEmpty();
    List<String> candidates = new ArrayList<>();
    if (unknownHolder || types.contains("hash")) {
      candidates.addAll(catalogue.names(Kind.HASH_METHOD));
    }
    if (unknownHolder || types.contains("UFP")) {
      candidates.addAll(catalogue.names(Kind.UFP_METHOD));
    }
    if (candidates.contains(use.name())
        || catalogue.names(Kind.HASH_METHOD).contains(use.name())
        || program.indirectNames().mayAssign(use.name())) {
      return;
    }
    reportUnknown(
        Rule.UNDEFINED_MEMBER,
        use,
        "the member "
            + Wording.code(use.name())
            + " is defined nowhere"
            + (use.access().assigns() ? ", and assigning does not create one" : ""),
        () -> {
          classes.forEach(each -> each.children().forEach(member -> candidates.add(member.name())));
          program.members().forEach(member -> candidates.add(member.name()));
          return candidates;
        },
        unknownHolder);
  }

  /**
   * Reports an unknown name, with the nearest known one.
   *
   * @param doubtful whether it may be right after all, so that only a clear slip is reported
   */
  private void reportUnknown(
      Rule rule, Occurrence use, String message, Supplier<List<String>> known, boolean doubtful) {
    String text = use.name();
    boolean onlySlips = doubtful || runsUnknownFiles;
    String meant = null;
    if (searches++ < MOST_SEARCHES && (!onlySlips || text.length() > 3)) {
      meant =
          onlySlips ? Spelling.nearest(text, known.get(), 1) : Spelling.nearest(text, known.get());
    }
    if (meant != null) {
      report.accept(Wording.didYouMean(rule, use.start(), use.end(), message, Atoms.spell(meant)));
    } else if (!onlySlips) {
      report.accept(rule.at(use, message));
    }
  }
}
