package org.bracmat.debug.trace;

import org.bracmat.debug.record.Event;

/** What is made of the events that are in focus. */
interface Report {
  /** Gets the beginnings and the ends, which nest. */
  void add(Event event);

  /** The run is over, or has been cut short. */
  void finish();
}
