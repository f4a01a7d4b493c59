/** Internal. Prints a run as it goes, for {@code bracmat trace}. */
@NullMarked
package org.bracmat.debug.trace;

import org.jspecify.annotations.NullMarked;
