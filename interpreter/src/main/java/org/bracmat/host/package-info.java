/**
 * Internal. The world outside an interpreter: streams, files, commands, the network and the clock.
 */
@NullMarked
package org.bracmat.host;

import org.jspecify.annotations.NullMarked;
