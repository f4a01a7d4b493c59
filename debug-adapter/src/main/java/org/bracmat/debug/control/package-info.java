/** Internal. When a program stops: stepping in both directions, and breakpoints. */
@NullMarked
package org.bracmat.debug.control;

import org.jspecify.annotations.NullMarked;
