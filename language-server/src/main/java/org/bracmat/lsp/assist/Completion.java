package org.bracmat.lsp.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Role;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.syntax.Source;

/**
 * What can be typed at the cursor, the likeliest first. Each replaces the text from {@code start}
 * up to the cursor.
 *
 * @param partial whether there are more, which typing on will bring out
 */
public record Completion(int start, List<Candidate> candidates, boolean partial) {
  private static final Catalogue CATALOGUE = Catalogue.standard();
  private static final int MOST_CANDIDATES = 120;

  /** A name on offer. It is described only if it is among those that are shown. */
  private record Offer(String name, Supplier<Candidate> candidate) {}

  /** The dots before an offset, with any blanks around them. */
  private record Dots(int start, int count) {
    static Dots before(Source source, int offset) {
      int start = Typing.beforeBlanks(source, offset);
      int count = 0;
      for (; start > 0 && source.text().charAt(start - 1) == '.'; count++) {
        start = Typing.beforeBlanks(source, start - 1);
      }
      return new Dots(start, count);
    }
  }

  /**
   * Completes the word at an offset.
   *
   * @param onlyIfCertain whether to keep quiet unless a member, an option or a variable is due, as
   *     an editor that asks after every dot and comma needs
   */
  public static Completion at(Program program, int offset, boolean onlyIfCertain) {
    Typing typing = Typing.at(program.main().tree(), offset).orElse(null);
    if (typing == null) {
      return new Completion(offset, List.of(), false);
    }
    List<Offer> offers = new ArrayList<>();
    if (typing.wantsVariable()) {
      addNames(offers, program, offset, /* variablesFirst= */ true);
    } else if (!addMembers(offers, program, typing.start())) {
      addSpecialWords(offers, program, offset);
      if (!onlyIfCertain) {
        addNames(offers, program, offset, /* variablesFirst= */ false);
      }
    }
    Set<String> seen = new HashSet<>();
    List<Offer> fitting =
        offers.stream()
            .filter(offer -> typing.fits(offer.name()) && seen.add(offer.name()))
            .sorted(Comparator.comparing(offer -> !typing.starts(offer.name())))
            .toList();
    return new Completion(
        typing.start(),
        fitting.stream().limit(MOST_CANDIDATES).map(offer -> offer.candidate().get()).toList(),
        fitting.size() > MOST_CANDIDATES);
  }

  /** Returns whether a member is due: after {@code name..}, or {@code name.} of a known object. */
  private static boolean addMembers(List<Offer> offers, Program program, int nameStart) {
    Source source = program.main().source();
    Dots dots = Dots.before(source, nameStart);
    Occurrence written = dots.count() == 0 ? null : program.main().occurrenceAt(dots.start());
    if (written == null || written.access() == Access.DECLARE) {
      return false;
    }
    // Until it is called or read, `its.table..` is mere data, and `table` is not known as a member.
    boolean isStep =
        written.access() == Access.MENTION
            && Dots.before(source, written.word().start()).count() > 0;
    Occurrence holder =
        isStep && !written.isImplicit()
            ? program.name(written.name()).memberUses().stream().findFirst().orElse(written)
            : written;
    List<Definition> classes = program.classesOf(holder);
    boolean known = !classes.isEmpty() || !program.builtinTypesOf(holder).isEmpty();
    if (!known && dots.count() == 1 && !holder.name().equals("its")) {
      return false;
    }
    (known ? classes.stream().flatMap(DefinitionPages::members) : program.members().stream())
        .forEach(member -> offers.add(new Offer(member.name(), () -> Candidate.of(member))));
    BuiltIns.methodKinds(holder, program).forEach(kind -> addEntries(offers, kind));
    return true;
  }

  private static void addSpecialWords(List<Offer> offers, Program program, int offset) {
    CallSite.innermost(program, Typing.anchor(program.main().source(), offset)).stream()
        .flatMap(site -> site.wordsAllowed().stream())
        .forEach(
            word ->
                offers.add(new Offer(word.name(), () -> Candidate.of(word.name(), word.entry()))));
  }

  private static void addNames(
      List<Offer> offers, Program program, int offset, boolean variablesFirst) {
    Context context = program.main().contextAt(offset);
    List<Occurrence> visible = program.namesAt(offset);
    List<Offer> variables = new ArrayList<>();
    List<Offer> functions = new ArrayList<>();
    for (Occurrence binding : visible) {
      // The word that is being typed binds a name too, if it has a `?`.
      if (binding.file() != program.main() || binding.end() != offset) {
        Optional<Definition> stored = stored(binding, program);
        boolean callable = stored.filter(each -> each.kind() != Definition.Kind.VALUE).isPresent();
        (callable ? functions : variables)
            .add(
                new Offer(
                    binding.name(),
                    () ->
                        stored.map(Candidate::of).orElseGet(() -> Candidate.ofVariable(binding))));
      }
    }
    if (variablesFirst) {
      addVariables(offers, variables, context);
      offers.addAll(functions);
    } else {
      offers.addAll(functions);
      addFunctions(offers, context);
      offers.addAll(variables);
    }
  }

  /** The function's own locals come first, then {@code arg} and its like. */
  private static void addVariables(List<Offer> offers, List<Offer> variables, Context context) {
    List<Offer> all = new ArrayList<>(variables);
    if (!context.ufp()) {
      addEntries(all, Kind.VARIABLE);
    }
    Definition function = context.function();
    all.sort(
        Comparator.comparing(
                (Offer offer) -> function == null || function.local(offer.name()) == null)
            .thenComparing(offer -> !Occurrence.isImplicit(offer.name())));
    offers.addAll(all);
  }

  private static void addFunctions(List<Offer> offers, Context context) {
    if (context.ufp()) {
      addEntries(offers, Kind.UFP_FUNCTION);
      return;
    }
    addEntries(offers, Kind.BUILT_IN);
    addEntries(offers, Kind.PREDEFINED);
    if (!context.role().isPattern() && context.role() != Role.LOCALS) {
      Snippets.ALL.forEach(snippet -> offers.add(new Offer(snippet.label(), () -> snippet)));
    }
  }

  private static Optional<Definition> stored(Occurrence binding, Program program) {
    Definition own = binding.definition();
    return own != null || binding.access() != Access.DECLARE
        ? Optional.ofNullable(own)
        : program.definitionsOf(binding).stream().findFirst();
  }

  private static void addEntries(List<Offer> offers, Kind kind) {
    for (String name : CATALOGUE.names(kind)) {
      offers.add(
          new Offer(name, () -> Candidate.of(name, CATALOGUE.find(kind, name).orElseThrow())));
    }
  }
}
