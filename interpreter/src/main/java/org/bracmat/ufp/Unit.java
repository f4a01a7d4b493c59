package org.bracmat.ufp;

import java.util.List;
import org.bracmat.ufp.Op.Value;

/**
 * The main unit or a function, compiled. The code gives the value that it leaves in {@code result}.
 * Without a result, that of a function is 0 and that of the main unit NaN.
 */
record Unit(List<Variable> parameters, Value code, Scalar result, Scope scope) {}
