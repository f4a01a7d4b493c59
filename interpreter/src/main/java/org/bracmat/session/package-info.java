/** Internal. Wires a machine to its library and host, and takes a run from start to exit status. */
@NullMarked
package org.bracmat.session;

import org.jspecify.annotations.NullMarked;
