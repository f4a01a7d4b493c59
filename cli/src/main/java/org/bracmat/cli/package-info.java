/** Internal. The {@code bracmat} command. */
@NullMarked
package org.bracmat.cli;

import org.jspecify.annotations.NullMarked;
