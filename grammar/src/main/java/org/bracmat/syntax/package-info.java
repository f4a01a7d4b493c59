/** Source text, the syntax tree and syntax errors. Internal: it may change in any release. */
@NullMarked
package org.bracmat.syntax;

import org.jspecify.annotations.NullMarked;
