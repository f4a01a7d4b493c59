/** Internal. What a stopped program shows: its call stack, scopes and values, and the console. */
@NullMarked
package org.bracmat.debug.inspect;

import org.jspecify.annotations.NullMarked;
