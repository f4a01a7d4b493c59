package org.bracmat.lsp.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Comment;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Group;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.syntax.Word;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The terms that the layout measures for one statement, each with the syntax that it stands for.
 * Their prefixes only take up room: what is written comes from the syntax.
 */
final class SourceTerms {
  /** Indentation grows with depth, so the layout of deeper code would be mostly blanks. */
  static final int MAX_DEPTH = 1000;

  private static final int MOST_PREFIXES = Integer.numberOfTrailingZeros(Prefixes.MINUS);

  /** An atom as it will be written, and the stretch of the source that it replaces. */
  record Leaf(String spelling, int start, int end) {}

  /**
   * A node: the operator after operand {@code index} of a chain.
   *
   * @param group the outermost parentheses that the source has around it
   */
  record Link(Chain chain, int index, @Nullable Group group, Spelling.Brackets brackets) {}

  /** The statement nests deeper than {@link #MAX_DEPTH}. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Spelling spelling;

  /** In the order of the text. Terms are equal only to themselves. */
  private final Map<Atom, Leaf> leaves = new LinkedHashMap<>();

  private final IdentityHashMap<Node, Link> links = new IdentityHashMap<>();
  private final List<Comment> comments;
  private final List<Comment> commentsOutsideWords = new ArrayList<>();
  private int nextComment;
  private final Term root;

  SourceTerms(Region region, Spelling spelling) {
    this.spelling = spelling;
    this.comments = region.comments();
    this.root = term(region.statement().expression(), 0);
    commentsOutsideWords.addAll(comments.subList(nextComment, comments.size()));
  }

  Term root() {
    return root;
  }

  Leaf leaf(Atom atom) {
    return requireNonNull(leaves.get(atom));
  }

  Collection<Leaf> leaves() {
    return leaves.values();
  }

  Link link(Node node) {
    return requireNonNull(links.get(node));
  }

  /** The others stay where they are, as part of their word. */
  List<Comment> commentsOutsideWords() {
    return commentsOutsideWords;
  }

  private Term term(Expression expression, int depth) {
    if (depth > MAX_DEPTH) {
      throw new TooDeep();
    }
    var groups = new ArrayList<Group>();
    Expression inner = expression;
    while (inner instanceof Group group) {
      groups.add(group);
      inner = group.inner();
    }
    return inner instanceof Word word ? atom(word, groups) : chain((Chain) inner, groups, depth);
  }

  private Atom atom(Word word, List<Group> groups) {
    String spelled = spelling.atom(word, groups, holdsComment(word));
    // A prefix tells the layout that an atom is no nil.
    Atom atom = Symbol.raw(spelling.bytes(word), standIns(spelled.isEmpty() ? 0 : 1));
    Expression place = word.isMissing() && !groups.isEmpty() ? emptyPair(groups, word) : word;
    leaves.put(atom, new Leaf(spelled, place.start(), place.end()));
    return atom;
  }

  /** The {@code ()} that spells a nil, if nothing stands between the two. */
  private static Expression emptyPair(List<Group> groups, Word nil) {
    Group innermost = groups.get(groups.size() - 1);
    return innermost.end() - innermost.start() == "()".length() ? innermost : nil;
  }

  private boolean holdsComment(Word word) {
    boolean holds = false;
    while (nextComment < comments.size() && comments.get(nextComment).start() < word.end()) {
      Comment comment = comments.get(nextComment++);
      if (comment.start() < word.start()) {
        commentsOutsideWords.add(comment);
      } else {
        holds = true;
      }
    }
    return holds;
  }

  private Term chain(Chain chain, List<Group> groups, int depth) {
    Operator operator = chain.operator();
    boolean eachLinkNests = operator.rank() >= Operator.POWER.rank();
    var operands = new ArrayList<Term>();
    for (Expression operand : chain.operands()) {
      operands.add(term(operand, depth + 1 + (eachLinkNests ? operands.size() : 0)));
    }
    Term tail = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      List<Group> around = i == 0 ? groups : List.of();
      Spelling.Brackets brackets = Spelling.around(around);
      Node node =
          Node.of(operator, operands.get(i), tail, standIns(brackets.opening().length() - 1));
      links.put(node, new Link(chain, i, around.isEmpty() ? null : around.get(0), brackets));
      tail = node;
    }
    return tail;
  }

  /** That many prefixes. The layout only counts them. */
  private static int standIns(int count) {
    return (1 << Math.min(count, MOST_PREFIXES)) - 1;
  }
}
