/** The public API for running Bracmat from Java. */
@NullMarked
package org.bracmat.api;

import org.jspecify.annotations.NullMarked;
