/** Internal. The interactive prompt. */
@NullMarked
package org.bracmat.cli.prompt;

import org.jspecify.annotations.NullMarked;
