/** The language server. Internal: it may change in any release. */
@NullMarked
package org.bracmat.lsp;

import org.jspecify.annotations.NullMarked;
