/** Internal. What a match is doing and why it fails, in words and in pieces of the subject. */
@NullMarked
package org.bracmat.debug.explain;

import org.jspecify.annotations.NullMarked;
