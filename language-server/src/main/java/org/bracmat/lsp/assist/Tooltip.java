package org.bracmat.lsp.assist;

import static org.bracmat.syntax.Prefixes.ASSIGN;
import static org.bracmat.syntax.Prefixes.LOOKUP;
import static org.bracmat.syntax.Prefixes.MINUS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.lsp.docs.EntryPages;
import org.bracmat.lsp.docs.Page;
import org.bracmat.lsp.docs.Prose;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** What a hover says about a stretch of a file. */
public record Tooltip(int start, int end, Page page) {
  private static final int MOST_DEFINITIONS = 3;
  private static final int LONGEST_WORD = 40;

  /** Describes the character at an offset, or failing that the word that ends there. */
  public static Optional<Tooltip> at(Program program, int offset) {
    SyntaxTree tree = program.main().tree();
    if (Typing.isInComment(tree, offset)) {
      return Optional.empty();
    }
    return ofCharacter(program, offset)
        .or(
            () ->
                offset > 0
                        && last(tree.pathTo(offset - 1)) instanceof Word word
                        && word.end() == offset
                    ? ofCharacter(program, offset - 1)
                    : Optional.empty());
  }

  private static Optional<Tooltip> ofCharacter(Program program, int offset) {
    List<Expression> path =
        program.main().tree().pathTo(offset).stream().filter(node -> offset < node.end()).toList();
    Expression innermost = last(path);
    if (innermost instanceof Chain chain) {
      return ofOperator(path, chain, offset, program.main());
    }
    if (innermost == null) {
      return Optional.empty();
    }
    Prefixed prefixed = new Prefixed(innermost, program.main().source());
    Optional<Tooltip> ofName =
        innermost instanceof Word word && offset >= word.textStart()
            ? ofName(word, path, program)
            : Optional.empty();
    boolean onRun = prefixed.isWord() || offset < prefixed.runEnd();
    return ofName.or(() -> onRun ? ofPrefixes(prefixed, program.main()) : Optional.empty());
  }

  private static Optional<Tooltip> ofOperator(
      List<Expression> path, Chain chain, int offset, FileModel model) {
    int index = SyntaxTree.lastFrom(chain.operands(), Expression::start, offset);
    if (index == chain.operands().size() - 1) {
      return Optional.empty();
    }
    int start = chain.operatorStart(index);
    int end = chain.operatorEnd(index);
    // A blank that runs over a line end is mostly indentation, which nobody points at.
    if (offset < start || offset >= end || model.source().line(start) != model.source().line(end)) {
      return Optional.empty();
    }
    return Optional.of(new Tooltip(start, end, OperatorPages.of(path, index, model)));
  }

  private static Optional<Tooltip> ofPrefixes(Prefixed prefixed, FileModel model) {
    if (prefixed.prefixes() == 0 || (prefixed.prefixes() == MINUS && prefixed.isNumber())) {
      return Optional.empty();
    }
    List<Entry> signs = signs(prefixed.prefixes());
    Page page = new Page().paragraph(sentence(prefixed, model));
    page.list(signs.stream().map(Tooltip::legend).toList());
    if (signs.size() == 1) {
      page.paragraph(signs.get(0).note()).verbatim(signs.get(0).example());
    }
    int end = prefixed.isWord() ? prefixed.expression().end() : prefixed.runEnd();
    return Optional.of(new Tooltip(prefixed.expression().start(), end, page));
  }

  private static List<Entry> signs(int prefixes) {
    Catalogue catalogue = Catalogue.standard();
    String run = Prefixes.spell(prefixes);
    return IntStream.range(0, run.length())
        .filter(i -> i == 0 || run.charAt(i - 1) != '!' || run.charAt(i) != '!')
        .mapToObj(i -> run.startsWith("!!", i) ? "!!" : run.substring(i, i + 1))
        .map(sign -> catalogue.find(Kind.PREFIX, sign).orElseThrow())
        .toList();
  }

  private static Prose legend(Entry sign) {
    return Prose.code(sign.name())
        .then(" ")
        .then(Prose.labelled(sign.title(), Prose.of(sign.summary())));
  }

  private static Prose sentence(Prefixed prefixed, FileModel model) {
    Expression expression = prefixed.expression();
    return Prose.code(Spelling.of(expression, model.source(), LONGEST_WORD))
        .then(" ")
        .then(prefixed.reading(model.contextOf(expression).role()))
        .then(".");
  }

  private static Optional<Tooltip> ofName(Word word, List<Expression> path, Program program) {
    Occurrence name = program.main().occurrenceAt(word.textStart());
    if (name == null || name.word() != word) {
      return Optional.empty();
    }
    Page about =
        BuiltIns.entryOf(name, program)
            .or(() -> constant(name, path))
            .map(EntryPages::of)
            .orElseGet(() -> ofUsersName(name, program));
    if (about.isEmpty()) {
      return Optional.empty();
    }
    if (word.prefixes() != 0 && word.prefixes() != LOOKUP && word.prefixes() != ASSIGN) {
      about =
          new Page()
              .paragraph(sentence(new Prefixed(word, name.file().source()), name.file()))
              .append(about);
    }
    return Optional.of(new Tooltip(name.start(), name.end(), about));
  }

  private static Optional<Entry> constant(Occurrence name, List<Expression> path) {
    boolean inAlgebra =
        path.size() > 1
            && path.get(path.size() - 2) instanceof Chain chain
            && ConstantAlgebra.isAlgebraic(chain.operator());
    return inAlgebra && name.access() == Access.MENTION && !name.context().ufp()
        ? Catalogue.standard().find(Kind.CONSTANT, name.name())
        : Optional.empty();
  }

  private static Page ofUsersName(Occurrence name, Program program) {
    Page page = new Page();
    if (name.access() == Access.MENTION) {
      return page;
    }
    List<Definition> definitions = program.definitionsOf(name);
    definitions.stream()
        .limit(MOST_DEFINITIONS)
        .forEach(definition -> page.append(DefinitionPages.of(definition, program)));
    if (definitions.size() > MOST_DEFINITIONS) {
      page.paragraph("There are " + definitions.size() + " definitions of this name in all.");
    }
    boolean isVariable =
        !name.isMember()
            && (page.isEmpty() || (name.access() != Access.CALL && isRebound(name, program)));
    return isVariable ? page.append(VariablePages.of(name, program)) : page;
  }

  /** Tells whether a definition leaves something unsaid: that a function declares the name. */
  private static boolean isRebound(Occurrence name, Program program) {
    return name.access() != Access.DEFINE && !program.suppliersOf(name).isEmpty();
  }

  private static @Nullable Expression last(List<Expression> path) {
    return path.isEmpty() ? null : path.get(path.size() - 1);
  }
}
