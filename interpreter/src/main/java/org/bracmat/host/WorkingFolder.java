package org.bracmat.host;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.bracmat.text.Utf8;

/** Turns the bytes of a file name into a path, whatever the locale says about them. */
public record WorkingFolder(Path path) {
  private static final int LARGEST_FILE = Integer.MAX_VALUE - 8;

  /** The JVM copies each read through a native buffer of the same size. */
  private static final int LARGEST_READ = 1 << 16;

  public Path resolve(String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    try {
      boolean namesAreBytes = File.separatorChar == '/';
      return namesAreBytes && !Ascii.covers(name)
          ? path.resolve(ofBytes(name))
          : path.resolve(Utf8.decode(name));
    } catch (InvalidPathException impossible) {
      throw new NoSuchFileException(name, null, impossible.getReason());
    }
  }

  /** All of a file. A folder reads as empty. */
  public byte[] read(String name) throws IOException {
    Path file = resolve(name);
    // Nearly every run reads a file, and java.io starts up sooner than the channels do.
    if (Ascii.covers(file.toString()) && file.toFile().isFile()) {
      try (InputStream in = new FileInputStream(file.toFile())) {
        return readAll(in, file.toFile().length());
      }
    }
    if (Files.isDirectory(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return readAll(in, Files.size(file));
    }
  }

  /** Programs append to a file line by line, and java.io opens one in half the time. */
  public OutputStream write(String name, boolean append) throws IOException {
    Path file = resolve(name);
    return Ascii.covers(file.toString())
        ? new FileOutputStream(file.toFile(), append)
        : Files.newOutputStream(file, WRITE, CREATE, append ? APPEND : TRUNCATE_EXISTING);
  }

  /** A file URI is the one way to spell a path in bytes. */
  private static Path ofBytes(String name) {
    Path path = name.startsWith("/") ? Path.of("/") : Path.of("");
    for (String part : name.split("/", -1)) {
      if (!part.isEmpty()) {
        String escaped = Ascii.percentEncoded(part, "");
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }

  private static byte[] readAll(InputStream in, long expected) throws IOException {
    byte[] bytes = resized(new byte[0], expected);
    int size = 0;
    while (true) {
      if (size == bytes.length) {
        int next = in.read();
        if (next < 0) {
          return bytes;
        }
        bytes = resized(bytes, size + size / 2L + LARGEST_READ);
        bytes[size++] = (byte) next;
      }
      int count = in.read(bytes, size, Math.min(bytes.length - size, LARGEST_READ));
      if (count < 0) {
        return Arrays.copyOf(bytes, size);
      }
      size += count;
    }
  }

  private static byte[] resized(byte[] bytes, long size) {
    if (size > LARGEST_FILE) {
      throw new OutOfMemoryError("a file of 2 GB or more cannot be read at once");
    }
    return Arrays.copyOf(bytes, (int) size);
  }
}
