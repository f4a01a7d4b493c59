/** The files of a program, on disk and in the editor. Internal: it may change in any release. */
@NullMarked
package org.bracmat.lsp.workspace;

import org.jspecify.annotations.NullMarked;
