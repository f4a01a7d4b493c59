/**
 * Internal. The state of one interpreter, and the interfaces through which the evaluator, the
 * matchers and the built-in functions reach it and each other.
 */
@NullMarked
package org.bracmat.runtime;

import org.jspecify.annotations.NullMarked;
