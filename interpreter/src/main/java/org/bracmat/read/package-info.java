/** Internal. Reads program text as terms, through the grammar. */
@NullMarked
package org.bracmat.read;

import org.jspecify.annotations.NullMarked;
