package org.bracmat.debug.protocol;

import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;

/** The other end of the connection. */
public interface Editor extends IDebugProtocolClient {
  @JsonNotification("bracmat/match")
  void match(MatchMessages.Event body);
}
