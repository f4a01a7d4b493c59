/** Internal. Benchmarks that start the launcher as a user would, and time it from outside. */
@NullMarked
package org.bracmat.bench;

import org.jspecify.annotations.NullMarked;
