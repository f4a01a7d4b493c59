package org.bracmat.syntax;

import java.util.List;

/**
 * A node of the syntax tree. Nodes are immutable and compared by identity.
 *
 * <p>A row of equal operators is one {@link Chain}, so a walk recurses only as deep as the text
 * nests. A node's range runs from its first char to its last, without the space around it.
 */
public sealed interface Expression permits Word, Group, Chain {
  int start();

  int end();

  /** Returns the nodes directly under this one, from left to right. */
  List<Expression> children();
}
