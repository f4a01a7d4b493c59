/** Internal. Finding one's way in a program, and renaming, as plain data with offsets. */
@NullMarked
package org.bracmat.lsp.navigation;

import org.jspecify.annotations.NullMarked;
