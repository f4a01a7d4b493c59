/** The {@code bracmat} command. Internal: it may change in any release. */
@NullMarked
package org.bracmat.cli;

import org.jspecify.annotations.NullMarked;
