package org.bracmat.lsp.analysis;

import org.bracmat.syntax.Chain;

/** A chain that means what its operator says: no call, definition or member path. */
public record Operation(Chain chain, Context context) {}
