/**
 * Internal. The bounded record of a run. Writing it allocates nothing; frames and events are made
 * from it when they are asked for, and undoing its changes takes the program back in time.
 */
@NullMarked
package org.bracmat.debug.record;

import org.jspecify.annotations.NullMarked;
