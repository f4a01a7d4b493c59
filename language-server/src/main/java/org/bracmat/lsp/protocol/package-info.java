/**
 * Internal. The Language Server Protocol, on LSP4J. No other package knows it.
 *
 * <p>The thread that reads messages only applies edits and queues work, and never waits. All else
 * happens on one worker, in order of arrival, so that a request sees the documents as they were
 * when it was sent.
 */
@NullMarked
package org.bracmat.lsp.protocol;

import org.jspecify.annotations.NullMarked;
