/** Internal. The files of a program, on disk and in the editor. */
@NullMarked
package org.bracmat.lsp.workspace;

import org.jspecify.annotations.NullMarked;
