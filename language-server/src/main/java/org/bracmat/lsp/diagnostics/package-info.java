/** Internal. Errors, warnings and hints, with their fixes. */
@NullMarked
package org.bracmat.lsp.diagnostics;

import org.jspecify.annotations.NullMarked;
