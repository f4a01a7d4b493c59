package org.bracmat.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.time.ZonedDateTime;
import java.util.function.BooleanSupplier;

/**
 * All that an interpreter can reach outside itself. File names and commands are byte strings.
 *
 * <p>A method that waits takes a test for cancellation, and gives up with an {@link
 * java.io.InterruptedIOException} soon after that holds.
 */
public interface Host {
  Streams streams();

  /** Opens a file. A relative name starts at the working folder. */
  SeekableByteChannel open(String name, OpenOption... options) throws IOException;

  /** All of a file, which may also be a pipe or a device. A folder reads as empty. */
  byte[] read(String name) throws IOException;

  /** Creates a file if need be, and writes at its end or in place of what it held. */
  OutputStream write(String name, boolean append) throws IOException;

  /** Renames a file, replacing one that has the new name. */
  void rename(String name, String newName) throws IOException;

  /** Removes a file or an empty folder. */
  void remove(String name) throws IOException;

  /** Runs a shell command in the working folder, and gives its exit status. */
  int run(String command, BooleanSupplier cancelled) throws IOException;

  /** Whether programs are offered HTTP at all. */
  boolean hasNetwork();

  /** The body of the response, whatever its status. */
  byte[] send(WebRequest request, BooleanSupplier cancelled) throws IOException;

  /** A clock that never runs backwards, from any origin. */
  long nanoTime();

  /** The local date and time. */
  ZonedDateTime now();

  /** The host does not allow this at all, as opposed to having tried and failed. */
  final class Forbidden extends IOException {
    private static final long serialVersionUID = 1;

    Forbidden(String what) {
      super(what + " are not allowed here");
    }
  }
}
