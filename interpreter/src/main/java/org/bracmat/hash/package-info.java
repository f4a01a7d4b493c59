/** Internal. The hash table that {@code new$hash} makes (objects.md, section 7). */
@NullMarked
package org.bracmat.hash;

import org.jspecify.annotations.NullMarked;
