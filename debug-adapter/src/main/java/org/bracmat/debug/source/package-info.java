/** Internal. Where code is written: files, ranges, and the places at which a run can stop. */
@NullMarked
package org.bracmat.debug.source;

import org.jspecify.annotations.NullMarked;
