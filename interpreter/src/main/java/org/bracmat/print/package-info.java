/** Internal. From trees to text, as printing.md lays it down. All text here is bytes. */
@NullMarked
package org.bracmat.print;

import org.jspecify.annotations.NullMarked;
