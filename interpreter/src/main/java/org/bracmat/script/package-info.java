/** Internal. The {@code javax.script} engine named {@code bracmat}, on top of the public API. */
@NullMarked
package org.bracmat.script;

import org.jspecify.annotations.NullMarked;
