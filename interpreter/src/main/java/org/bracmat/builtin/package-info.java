/**
 * Internal. The built-in functions and predefined variables, and the library that finds them by
 * name.
 */
@NullMarked
package org.bracmat.builtin;

import org.jspecify.annotations.NullMarked;
