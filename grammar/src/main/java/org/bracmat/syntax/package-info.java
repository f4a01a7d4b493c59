/** Internal. Source text, the syntax tree and syntax errors, as plain data. */
@NullMarked
package org.bracmat.syntax;

import org.jspecify.annotations.NullMarked;
