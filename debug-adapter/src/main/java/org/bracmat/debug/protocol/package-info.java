/** Internal. The Debug Adapter Protocol. No other package knows of it, or of threads. */
@NullMarked
package org.bracmat.debug.protocol;

import org.jspecify.annotations.NullMarked;
