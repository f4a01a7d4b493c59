package org.bracmat.runtime;

import java.util.List;
import org.bracmat.term.Cell;
import org.bracmat.term.Node;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** What a cell has attached if its methods are written in Java, as those of a hash table are. */
public interface BuiltinObject extends Cell.Attachment {
  /** Answers a call as a {@link Builtin} does; null if there is no method of that name. */
  @Nullable Term call(Machine machine, String method, Node call);

  /** The terms that it keeps alive, in the order in which they are released. */
  default List<Term> references() {
    return List.of();
  }

  /** What {@code new$(name,argument)} runs for a reserved name. */
  @FunctionalInterface
  interface Constructor {
    /** A cell from {@link Cell#builtIn}, or null to refuse. Without an argument it gets nil. */
    @Nullable Cell construct(Machine machine, Term argument);
  }
}
