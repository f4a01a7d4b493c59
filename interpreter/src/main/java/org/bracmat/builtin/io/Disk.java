package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.host.Host;
import org.bracmat.print.Sink;
import org.jspecify.annotations.Nullable;

/**
 * The host's files under Bracmat's rules for names (builtins.md, section 6). Any file may turn out
 * to be standard output, so that is flushed before one is opened.
 */
final class Disk {
  /** What a {@link Seal} says that it forbids. */
  static final String USE = "use files";

  private final Host host;
  private final Output output;
  private final String fallbackFolder;
  private final Seal seal;
  private final List<String> inUse = new ArrayList<>();

  Disk(Host host, Output output, String fallbackFolder, Seal seal) {
    this.host = host;
    this.output = output;
    this.fallbackFolder = fallbackFolder;
    this.seal = seal;
  }

  /** A file that is being written. A write that fails throws {@link UncheckedIOException}. */
  static final class Writer implements Sink, AutoCloseable {
    private final OutputStream stream;

    private Writer(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(String bytes) {
      try {
        stream.write(bytes.getBytes(ISO_8859_1));
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }

  /** Keeps {@code get} and {@code put} from this spelling of a name, until it is released. */
  void claim(String name) {
    inUse.add(name);
  }

  void release(String name) {
    inUse.remove(name);
  }

  boolean isInUse(String name) {
    return inUse.contains(name);
  }

  /** All of a file; null if it cannot be read. */
  byte @Nullable [] read(String name) {
    seal.forbid(USE);
    if (isInUse(name)) {
      return null;
    }
    output.flush();
    byte[] contents = readExactly(name);
    return contents == null && hasFallback(name) ? readExactly(fallbackFolder + name) : contents;
  }

  /** Creates a file if need be, and writes from its start or at its end. */
  Writer write(String name, boolean anew) throws IOException {
    seal.forbid(USE);
    if (isInUse(name)) {
      throw new IOException("the file is in use");
    }
    output.flush();
    return new Writer(host.write(name, !anew));
  }

  SeekableByteChannel open(String name, OpenOption... options) throws IOException {
    seal.forbid(USE);
    output.flush();
    return host.open(name, options);
  }

  /** Opens a file that must exist, here or beside the interpreter. */
  SeekableByteChannel find(String name, OpenOption... options) throws IOException {
    try {
      return open(name, options);
    } catch (IOException e) {
      if (!hasFallback(name)) {
        throw e;
      }
      return open(fallbackFolder + name, options);
    }
  }

  private byte @Nullable [] readExactly(String name) {
    try {
      return host.read(name);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private boolean hasFallback(String name) {
    return !fallbackFolder.isEmpty()
        && !name.startsWith("/")
        && !name.startsWith("\\")
        && !name.startsWith(":", 1);
  }
}
