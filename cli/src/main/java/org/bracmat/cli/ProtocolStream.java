package org.bracmat.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;

/** Standard output, for a server that talks to an editor on it. */
final class ProtocolStream {
  private ProtocolStream() {}

  /** Takes it from all others: one stray print would break the framing of every later message. */
  static OutputStream claim() {
    System.setOut(System.err);
    return new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
  }

  /** A message, which must be in ASCII, with its header. */
  static String framed(String message) {
    return "Content-Length: " + message.length() + "\r\n\r\n" + message;
  }
}
