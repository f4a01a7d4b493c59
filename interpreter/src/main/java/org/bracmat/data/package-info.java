/** Internal. What the readers of markup and of JSON share. */
@NullMarked
package org.bracmat.data;

import org.jspecify.annotations.NullMarked;
