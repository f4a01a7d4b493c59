/**
 * Internal. Help while reading and typing: hover, completion, signatures and explanations, as plain
 * data with offsets. None of it runs the user's program.
 */
@NullMarked
package org.bracmat.lsp.assist;

import org.jspecify.annotations.NullMarked;
