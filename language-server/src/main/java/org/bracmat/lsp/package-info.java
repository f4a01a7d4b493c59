/** Internal. The language server. */
@NullMarked
package org.bracmat.lsp;

import org.jspecify.annotations.NullMarked;
