/**
 * Internal. Matching in trees and lists (matching.md). A pattern is prepared once into a tree of
 * matchers, one class for each rule. Matching copies nothing.
 */
@NullMarked
package org.bracmat.match;

import org.jspecify.annotations.NullMarked;
