/** Internal. Reads and writes JSON (markup-json.md, sections 6 and 7). */
@NullMarked
package org.bracmat.json;

import org.jspecify.annotations.NullMarked;
