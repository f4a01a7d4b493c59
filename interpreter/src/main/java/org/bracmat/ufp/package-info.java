/**
 * Internal. The floating-point sub-language (ufp.md).
 *
 * <p>{@link org.bracmat.ufp.UnitReader} lowers a Bracmat tree to a tree of {@link
 * org.bracmat.ufp.Op}s, which know nothing of units, results or cursors. {@link
 * org.bracmat.ufp.ClassGenerator} turns those into hidden classes, which go when their object goes.
 */
@NullMarked
package org.bracmat.ufp;

import org.jspecify.annotations.NullMarked;
