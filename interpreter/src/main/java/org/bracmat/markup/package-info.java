/** Internal. Reads, nests and writes XML and HTML (markup-json.md, sections 1 to 5). */
@NullMarked
package org.bracmat.markup;

import org.jspecify.annotations.NullMarked;
