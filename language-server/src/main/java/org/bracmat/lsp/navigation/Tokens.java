package org.bracmat.lsp.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bracmat.lsp.analysis.Access;
import org.bracmat.lsp.analysis.Call;
import org.bracmat.lsp.analysis.Context;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry.Kind;
import org.bracmat.lsp.navigation.Token.Modifier;
import org.bracmat.lsp.navigation.Token.Part;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.Word;

/** Says what part each word of a file plays. */
public final class Tokens {
  private static final Pattern RATIONAL = Pattern.compile("\\d+(/\\d+)?");

  private final Program program;
  private final FileModel file;
  private final int from;
  private final int to;
  private final Catalogue catalogue = Catalogue.standard();
  private final List<Token> tokens = new ArrayList<>();

  private Tokens(Program program, int from, int to) {
    this.program = program;
    this.file = program.main();
    this.from = from;
    this.to = to;
  }

  /** Returns the tokens that touch a range of the main file, in order and without overlap. */
  public static List<Token> in(Program program, int from, int to) {
    Tokens collector = new Tokens(program, from, to);
    SyntaxTree tree = program.main().tree();
    tree.statements().forEach(statement -> collector.visit(statement.expression()));
    for (Comment comment : tree.comments()) {
      collector.add(comment.start(), comment.end(), Part.COMMENT, Set.of());
    }
    collector.tokens.sort(Comparator.comparingInt(Token::start));
    // A comment can lie within a word.
    List<Token> apart = new ArrayList<>();
    for (Token token : collector.tokens) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= token.start()) {
        apart.add(token);
      }
    }
    return apart;
  }

  private void visit(Expression expression) {
    if (expression.end() < from || expression.start() > to) {
      return;
    }
    Context context = file.contextOf(expression);
    Set<Modifier> role = context.role().isPattern() ? Set.of(Modifier.PATTERN) : Set.of();
    if (expression instanceof Word word) {
      word(word, context, role);
    } else if (expression instanceof Group group) {
      add(group.start(), group.open(), Part.OPERATOR, role);
    } else if (expression instanceof Chain chain
        && chain.operator() != Operator.BLANK
        && !role.isEmpty()) {
      // After the first & of a pattern comes code.
      int operators = chain.operator() == Operator.AND ? 1 : chain.operands().size() - 1;
      for (int i = 0; i < operators; i++) {
        add(chain.operatorStart(i), chain.operatorEnd(i), Part.OPERATOR, role);
      }
    }
    expression.children().forEach(this::visit);
  }

  private void word(Word word, Context context, Set<Modifier> role) {
    Occurrence name = file.occurrenceAt(word.start());
    if (name == null || name.word() != word || name.access() == Access.MENTION) {
      boolean number =
          RATIONAL.matcher(word.text()).matches() || (context.ufp() && startsWithDigit(word));
      int start = number && word.prefixes() == Prefixes.MINUS ? word.start() : word.textStart();
      add(word.start(), start, Part.OPERATOR, role);
      add(start, word.end(), number ? Part.NUMBER : literalPart(word), role);
      return;
    }
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    modifiers.addAll(role);
    switch (name.access()) {
      case DECLARE -> modifiers.add(Modifier.DECLARATION);
      case DEFINE -> modifiers.add(Modifier.DEFINITION);
      case WRITE -> modifiers.add(Modifier.MODIFICATION);
      default -> {}
    }
    List<Definition> definitions = program.definitionsOf(name);
    if (isStandard(name, definitions)) {
      modifiers.add(Modifier.DEFAULT_LIBRARY);
    } else if (!name.isMember()) {
      modifiers.add(reach(name));
    }
    add(word.start(), word.textStart(), Part.OPERATOR, role);
    add(name.start(), name.end(), partOf(name, definitions), modifiers);
  }

  private static boolean startsWithDigit(Word word) {
    return !word.text().isEmpty() && Character.isDigit(word.text().charAt(0));
  }

  private Part literalPart(Word word) {
    Call call =
        catalogue.names(Kind.OPTION).contains(word.text()) ? file.callAt(word.start()) : null;
    boolean option =
        call != null
            && call.argument() != word
            && catalogue
                .function(call.name())
                .map(entry -> entry.options().contains(word.text()))
                .orElse(false);
    return option ? Part.ENUM_MEMBER : Part.STRING;
  }

  private boolean isStandard(Occurrence name, List<Definition> definitions) {
    if (Program.callsBuiltin(name) || name.isImplicit()) {
      return true;
    }
    if (name.access() != Access.CALL || !definitions.isEmpty() || name.declaration() != null) {
      return false;
    }
    List<Kind> kinds = List.of(name.context().ufp() ? Kind.UFP_FUNCTION : Kind.PREDEFINED);
    return catalogue
        .find(name.isMember() ? List.of(Kind.HASH_METHOD, Kind.UFP_METHOD) : kinds, name.name())
        .isPresent();
  }

  private Modifier reach(Occurrence variable) {
    if (variable.isLocal()) {
      return Modifier.LOCAL;
    }
    boolean supplied = variable.declaration() != null || !program.suppliersOf(variable).isEmpty();
    return supplied ? Modifier.INHERITED : Modifier.GLOBAL;
  }

  private static Part partOf(Occurrence name, List<Definition> definitions) {
    Definition first = definitions.isEmpty() ? null : definitions.get(0);
    if (name.access() == Access.CALL || (first != null && first.isFunction())) {
      return name.isMember() ? Part.METHOD : Part.FUNCTION;
    }
    if (first != null && first.kind() == Definition.Kind.CLASS) {
      return Part.CLASS;
    }
    if (name.isMember()) {
      return Part.PROPERTY;
    }
    Occurrence declaration = name.declaration();
    Definition declarer = declaration == null ? null : declaration.context().scope();
    boolean parameter =
        declarer == null
            ? name.name().equals("arg") || name.name().equals("sjt")
            : declarer.kind() == Definition.Kind.LAMBDA;
    return parameter ? Part.PARAMETER : Part.VARIABLE;
  }

  private void add(int start, int end, Part part, Set<Modifier> modifiers) {
    if (start < end && from <= end && start <= to) {
      tokens.add(new Token(start, end, part, modifiers));
    }
  }
}
