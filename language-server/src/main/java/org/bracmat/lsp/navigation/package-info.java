/**
 * Finding one's way in a program, and renaming, as plain data with offsets. Internal: it may change
 * in any release.
 */
@NullMarked
package org.bracmat.lsp.navigation;

import org.jspecify.annotations.NullMarked;
