/** Errors, warnings and hints, with their fixes. Internal: it may change in any release. */
@NullMarked
package org.bracmat.lsp.diagnostics;

import org.jspecify.annotations.NullMarked;
