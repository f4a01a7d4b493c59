package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A {@code $} or {@code '} that calls something: not a macro, an escape or a literal index.
 *
 * @param target the name that is called, or null if the function is computed or written in place
 */
public record Call(Chain chain, @Nullable Occurrence target, Context context) {
  public Expression callee() {
    return chain.first();
  }

  public Expression argument() {
    return chain.rest();
  }

  /** Returns the name of the function or method, which is empty if there is none. */
  public String name() {
    return target == null ? "" : target.name();
  }

  /** Tells whether it calls the function, not a method, of this name, outside UFP. */
  public boolean calls(String function) {
    return target != null && !target.isMember() && !context.ufp() && name().equals(function);
  }

  public Operator operator() {
    return chain.operator();
  }

  public int operatorStart() {
    return chain.operatorStart(0);
  }
}
