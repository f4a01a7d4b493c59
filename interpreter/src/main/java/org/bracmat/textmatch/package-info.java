/**
 * Internal. Matching inside an atom (string-matching.md), built like the tree matchers. A piece is
 * a range of the text.
 */
@NullMarked
package org.bracmat.textmatch;

import org.jspecify.annotations.NullMarked;
