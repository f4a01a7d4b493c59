/**
 * The public API for running Bracmat from Java. Start at {@link org.bracmat.api.Interpreter}. All
 * other packages are internal, and may change.
 */
@NullMarked
package org.bracmat.api;

import org.jspecify.annotations.NullMarked;
