/** Internal. What is wrong with a broken text, and the repairs that would mend it. */
@NullMarked
package org.bracmat.syntax.recovery;

import org.jspecify.annotations.NullMarked;
