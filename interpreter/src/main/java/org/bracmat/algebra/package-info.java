/**
 * Internal. Exact arithmetic, and the simplification of {@code + * ^ \L \D} (algebra.md).
 *
 * <p>Each operator has a class that follows the rows of its table in the specification. A rule
 * takes the flags of the node that it replaces, and hands them on as section 2.1 says. Chains are
 * walked by loops. {@link org.bracmat.algebra.Batches} and {@link org.bracmat.algebra.Polynomial}
 * are short cuts for operands on which the order of the rules cannot show; they decline all others.
 */
@NullMarked
package org.bracmat.algebra;

import org.jspecify.annotations.NullMarked;
