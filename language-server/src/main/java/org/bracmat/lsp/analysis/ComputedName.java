package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Expression;

/** An expression whose value is used as a name, as in {@code ?!x} or {@code !(str$(a !n))}. */
public record ComputedName(Expression expression, Access access, Context context) {}
