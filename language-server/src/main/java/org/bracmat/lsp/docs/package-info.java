/**
 * Internal. The one catalogue of functions, operators, prefixes and options, and the pages that
 * show it. Its entries are the resource files of this package.
 */
@NullMarked
package org.bracmat.lsp.docs;

import org.jspecify.annotations.NullMarked;
