package org.bracmat.debug.record;

import org.bracmat.runtime.Variable;

/** The slot of a variable that was pushed for a frame. */
public record Local(Variable variable, int slot) {}
