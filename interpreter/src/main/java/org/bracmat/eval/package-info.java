/**
 * Internal. The evaluator (evaluation.md, objects.md). An expression that runs is prepared once
 * into a tree of small executable nodes, one class for each rule.
 */
@NullMarked
package org.bracmat.eval;

import org.jspecify.annotations.NullMarked;
