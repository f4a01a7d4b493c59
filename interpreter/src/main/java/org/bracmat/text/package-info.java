/** Internal. Byte strings read as UTF-8, and Unicode's properties of their characters. */
@NullMarked
package org.bracmat.text;

import org.jspecify.annotations.NullMarked;
