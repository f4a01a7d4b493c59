package org.bracmat.lsp.navigation;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Atoms;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.IndirectNames;
import org.bracmat.lsp.analysis.Name;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * The renaming of a {@link Symbol}, which is refused where it could change what the program does.
 */
public final class Rename {
  /** Says why a name cannot be changed. */
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private Refusal(String reason) {
      super(reason);
    }
  }

  private static final List<Kind> SPECIAL_VARIABLES =
      List.of(Kind.PREDEFINED, Kind.VARIABLE, Kind.HOOK, Kind.CLASS);
  private static final List<Kind> BUILT_IN_METHODS = List.of(Kind.HASH_METHOD, Kind.UFP_METHOD);

  private final Program program;
  private final Occurrence chosen;
  private final Symbol symbol;

  private Rename(Program program, Occurrence chosen) {
    this.program = program;
    this.chosen = chosen;
    this.symbol = Symbol.at(program, chosen);
  }

  /** Starts renaming the name at an offset of the main file. */
  public static Rename at(Program program, int offset) throws Refusal {
    Occurrence chosen = program.main().occurrenceAt(offset);
    if (chosen == null || chosen.access() == Access.MENTION) {
      throw new Refusal("This is no variable, function or member.");
    }
    Rename rename = new Rename(program, chosen);
    rename.checkIsOwn();
    rename.checkAllUsesAreSeen();
    return rename;
  }

  public Occurrence chosen() {
    return chosen;
  }

  /** Returns the occurrences that are to get a new name. */
  public List<Occurrence> to(String newName) throws Refusal {
    if (!Atoms.isPlain(newName) || Character.isDigit(newName.charAt(0))) {
      throw new Refusal(
          "A name has no spaces, operators, quotes or brackets, and starts with no prefix or digit.");
    }
    if (newName.equals(chosen.name())) {
      return List.of();
    }
    if (isReserved(newName)) {
      throw new Refusal("`" + newName + "` has a meaning of its own in Bracmat.");
    }
    Occurrence clash = chosen.isMember() ? memberClash(newName) : variableClash(newName);
    if (clash != null) {
      throw new Refusal(
          "It would get mixed up with the `" + newName + "` " + where(clash.span()) + ".");
    }
    return symbol.occurrences();
  }

  private void checkIsOwn() throws Refusal {
    boolean bound =
        symbol.occurrences().stream()
            .anyMatch(each -> each.access().assigns() || each.declaration() != null);
    boolean special =
        chosen.isMember()
            ? isHook(chosen.name())
            : symbol.global()
                && Catalogue.standard().find(SPECIAL_VARIABLES, chosen.name()).isPresent();
    if (special || Program.callsBuiltin(chosen) || Occurrence.isImplicit(chosen.name())) {
      throw new Refusal(shown() + " has a meaning of its own in Bracmat.");
    }
    if (!bound) {
      throw new Refusal(shown() + " is not defined in this program.");
    }
  }

  private void checkAllUsesAreSeen() throws Refusal {
    for (FileModel file : program.files()) {
      if (!file.tree().errors().isEmpty()) {
        throw new Refusal(
            "The syntax error "
                + where(file.tree().errors().get(0).span())
                + " may hide uses of "
                + shown()
                + ".");
      }
    }
    if (symbol.global() && program.runsUnknownFiles()) {
      throw new Refusal(
          "The program runs a file that cannot be found from its text, and that may use "
              + shown()
              + ".");
    }
    IndirectNames.Route route =
        symbol.global()
            ? program.indirectNames().routeTo(chosen.name())
            : program.indirectNames().routeToLocals(symbol.declarations());
    if (route != null) {
      throw new Refusal(
          "The text "
              + where(route.origin())
              + " may be used as the name "
              + shown()
              + " "
              + where(route.use())
              + ".");
    }
    Occurrence unsure = unsureUse();
    if (unsure != null) {
      throw new Refusal(
          "There is no telling whether the "
              + shown()
              + " "
              + where(unsure.span())
              + " is the same.");
    }
  }

  /** Returns an occurrence that may or may not belong to the symbol. */
  private @Nullable Occurrence unsureUse() {
    Name name = program.name(chosen.name());
    if (chosen.isMember()) {
      boolean builtIn = Catalogue.standard().find(BUILT_IN_METHODS, chosen.name()).isPresent();
      return first(symbol.occurrences(), use -> builtIn && !hasKnownHolder(use));
    }
    if (chosen.context().ufp()) {
      // `export` takes the name of a unit's variable as an atom.
      return first(name.mentions(), mention -> true);
    }
    Set<Occurrence> own = new HashSet<>(symbol.occurrences());
    return first(
        name.nonLocals(),
        use ->
            !own.contains(use)
                && (use.context().quoted() || use.context().scope() != use.context().function())
                && program.bindingsOf(use).isEmpty());
  }

  private boolean hasKnownHolder(Occurrence member) {
    Occurrence holder = member.holder();
    return holder == null || !program.classesOf(holder).isEmpty();
  }

  private boolean isReserved(String name) {
    Catalogue catalogue = Catalogue.standard();
    if (chosen.isMember()) {
      return isHook(name);
    }
    if (chosen.context().ufp()) {
      return catalogue.names(Kind.UFP_FUNCTION).contains(name);
    }
    boolean called =
        symbol.occurrences().stream()
            .anyMatch(use -> use.access() == Access.CALL || use.access() == Access.DEFINE);
    return Occurrence.isImplicit(name)
        || (called && catalogue.names(Kind.BUILT_IN).contains(name))
        || (symbol.global() && catalogue.find(SPECIAL_VARIABLES, name).isPresent());
  }

  private static boolean isHook(String member) {
    return Catalogue.standard().names(Kind.HOOK).contains(member);
  }

  private @Nullable Occurrence memberClash(String newName) {
    Set<Definition> owners = new HashSet<>();
    for (Occurrence occurrence : symbol.occurrences()) {
      Definition definition = occurrence.definition();
      if (definition != null) {
        owners.add(requireNonNull(definition.owner()));
      }
    }
    return first(
        program.name(newName).memberUses(),
        use -> {
          Definition definition = use.definition();
          return definition != null && owners.contains(definition.owner());
        });
  }

  /** Returns a variable of the new name that would hide the symbol, or that it would hide. */
  private @Nullable Occurrence variableClash(String newName) {
    for (Occurrence use : symbol.occurrences()) {
      Definition scope = use.isLocal() ? use.context().function() : use.context().scope();
      if (scope == null) {
        continue;
      }
      Occurrence hiding =
          use.isLocal() || scope.isUfp()
              ? scope.local(newName)
              : first(program.declarationsInForce(newName, List.of(scope)), any -> true);
      if (hiding != null) {
        return hiding;
      }
    }
    List<Occurrence> declarations = symbol.declarations();
    return first(
        program.name(newName).nonLocals(),
        other -> {
          Definition scope = other.context().scope();
          return !Program.callsBuiltin(other)
              && ((symbol.global() && program.mayBeGlobal(other))
                  || (scope != null
                      && !Collections.disjoint(
                          declarations,
                          program.declarationsInForce(chosen.name(), List.of(scope)))));
        });
  }

  private static @Nullable Occurrence first(List<Occurrence> all, Predicate<Occurrence> wanted) {
    return all.stream().filter(wanted).findFirst().orElse(null);
  }

  private String shown() {
    return "`" + chosen.name() + "`";
  }

  private String where(Span place) {
    String line = "on line " + place.line();
    String file = place.source().name();
    return place.source() == program.main().source()
        ? line
        : line + " of " + file.substring(file.lastIndexOf('/') + 1);
  }
}
