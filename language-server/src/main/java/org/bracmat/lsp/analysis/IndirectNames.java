package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a program may reach a name without writing it as one: through a computed name
 * that gets its text from an atom or from {@code str}, or through text that it runs with {@code
 * MEM}.
 */
public final class IndirectNames {
  /** A place where a name may come from, and the place where it may then be used. */
  public record Route(Span origin, Span use) {}

  /** A call of {@code str}, of whose result only the fixed beginning and ending are known. */
  private record Template(Span place, String prefix, String suffix) {
    boolean fits(String name) {
      return name.length() >= prefix.length() + suffix.length()
          && name.startsWith(prefix)
          && name.endsWith(suffix);
    }
  }

  private final Program program;
  private final List<Template> templates = new ArrayList<>();
  private final List<Occurrence> codeTexts = new ArrayList<>();
  private final Set<Definition> indirectScopes = new HashSet<>();
  private @Nullable Span computedWrite;
  private @Nullable Span computedUse;
  private @Nullable Span textRun;
  private boolean writesAnyName;

  IndirectNames(Program program) {
    this.program = program;
    for (FileModel file : program.files()) {
      file.computedNames().forEach(computed -> add(file, computed));
      for (Call run : file.loads().textRuns()) {
        textRun = file.tree().span(run.chain());
        addScope(run.context());
      }
    }
    for (FileModel file : program.files()) {
      if (computedUse != null) {
        file.calls().stream().filter(call -> call.calls("str")).forEach(call -> add(file, call));
      }
      if (textRun != null) {
        file.occurrences().stream().filter(IndirectNames::mayBeCode).forEach(codeTexts::add);
      }
    }
  }

  /** Tells whether a variable may be assigned where its name is not written. */
  public boolean mayAssign(String name) {
    return writesAnyName || route(name, computedWrite) != null;
  }

  /** Returns a way in which a name may be used where it is not written, or null if none is seen. */
  public @Nullable Route routeTo(String name) {
    Route route = route(name, computedUse);
    return route == null ? routeThroughFile(name) : route;
  }

  /** Returns such a way to locals of one name, which count only while their functions run. */
  public @Nullable Route routeToLocals(List<Occurrence> declarations) {
    String name = declarations.isEmpty() ? "" : declarations.get(0).name();
    Route route = name.isEmpty() ? null : route(name, computedUse);
    return route == null
            || Collections.disjoint(declarations, program.declarationsInForce(name, indirectScopes))
        ? null
        : route;
  }

  /** A program that lists itself often writes the statement that starts it as text. */
  private @Nullable Route routeThroughFile(String name) {
    for (FileModel file : program.files()) {
      for (Include include : file.includes()) {
        for (Word text :
            include.runsCode() ? file.loads().textWrittenTo(include.name()) : List.<Word>of()) {
          if (holdsWord(text.text(), name)) {
            return new Route(file.tree().span(text), file.tree().span(include.word()));
          }
        }
      }
    }
    return null;
  }

  private @Nullable Route route(String name, @Nullable Span computed) {
    List<Occurrence> mentions = program.name(name).mentions();
    Span use = computed == null ? textRun : computed;
    if (use != null && !mentions.isEmpty()) {
      return new Route(mentions.get(0).span(), use);
    }
    for (Template template : templates) {
      if (computed != null && template.fits(name)) {
        return new Route(template.place(), computed);
      }
    }
    for (Occurrence text : codeTexts) {
      if (textRun != null && holdsWord(text.name(), name)) {
        return new Route(text.span(), textRun);
      }
    }
    return null;
  }

  private void addScope(Context context) {
    Definition scope = context.scope();
    if (scope != null) {
      indirectScopes.add(scope);
    }
  }

  private void add(FileModel file, ComputedName computed) {
    addScope(computed.context());
    Span place = file.tree().span(computed.expression());
    if (computedUse == null) {
      computedUse = place;
    }
    if (computed.access() == Access.WRITE) {
      computedWrite = place;
      Expression pieces = Shapes.argumentOf("str", computed.expression());
      writesAnyName |=
          Shapes.argumentOf("chr", computed.expression()) != null
              || (pieces != null && template(place, pieces) == null);
    }
  }

  private void add(FileModel file, Call str) {
    Template template = template(file.tree().span(str.chain()), str.argument());
    if (template != null) {
      templates.add(template);
    }
  }

  private static @Nullable Template template(Span place, Expression argument) {
    List<Expression> pieces = Shapes.operands(argument, Operator.BLANK);
    String prefix = text(pieces.get(0));
    String suffix = pieces.size() > 1 ? text(pieces.get(pieces.size() - 1)) : "";
    return prefix.isEmpty() && suffix.isEmpty() ? null : new Template(place, prefix, suffix);
  }

  private static String text(Expression piece) {
    Word word = Shapes.literal(piece);
    return word == null ? "" : word.text();
  }

  private static boolean mayBeCode(Occurrence atom) {
    return atom.access() == Access.MENTION
        && atom.name().chars().anyMatch(c -> "=?!$'".indexOf(c) >= 0);
  }

  private static boolean holdsWord(String text, String word) {
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      int end = at + word.length();
      if ((at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)))
          && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
        return true;
      }
    }
    return false;
  }
}
