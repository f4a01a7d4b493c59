package org.bracmat.ufp;

/** What a name in a unit stands for. */
sealed interface Variable permits Scalar, Table {}
