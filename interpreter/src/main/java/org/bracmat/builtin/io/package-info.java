/** Internal. The built-in functions that reach the world, all through the host. */
@NullMarked
package org.bracmat.builtin.io;

import org.jspecify.annotations.NullMarked;
