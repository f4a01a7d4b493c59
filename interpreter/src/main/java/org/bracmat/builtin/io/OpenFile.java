package org.bracmat.builtin.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.bracmat.term.Atom;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** A file that {@code fil$} has opened in one of the modes of C's {@code fopen}. */
final class OpenFile {
  private final String name;
  private final String mode;
  private final RecordFormat format;
  private final BufferedFile file;
  private final boolean readable;
  private final boolean writable;
  private boolean metEnd;

  OpenFile(Disk disk, String name, String mode, RecordFormat format) throws IOException {
    this.name = name;
    this.mode = mode;
    this.format = format;
    boolean both = mode.contains("+");
    readable = both || mode.startsWith("r");
    writable = both || !mode.startsWith("r");
    file = new BufferedFile(open(disk, name, mode.charAt(0), both), mode.startsWith("a"));
    if (mode.startsWith("a") && !both) {
      file.seek(file.size());
    }
  }

  static boolean isMode(String word) {
    return !word.isEmpty()
        && "rwa".indexOf(word.charAt(0)) >= 0
        && switch (word.substring(1)) {
          case "", "b", "+", "+b", "b+" -> true;
          default -> false;
        };
  }

  String name() {
    return name;
  }

  String mode() {
    return mode;
  }

  RecordFormat format() {
    return format;
  }

  BufferedFile bytes() {
    return file;
  }

  void seek(long position) throws IOException {
    file.seek(position);
    metEnd = false;
  }

  @Nullable Term readRecord() throws IOException {
    return readable && !metEnd ? format.read(this) : null;
  }

  boolean writeRecord(Atom value) throws IOException {
    if (writable) {
      format.write(file, value);
      metEnd = false;
    }
    return writable;
  }

  /**
   * The next byte, or -1, after which no record is read until the file is positioned or written.
   */
  int read() throws IOException {
    int next = file.read();
    metEnd = next < 0;
    return next;
  }

  private static SeekableByteChannel open(Disk disk, String name, char kind, boolean both)
      throws IOException {
    if (kind == 'r') {
      return disk.find(name, READ, both ? WRITE : READ);
    }
    if (kind == 'w') {
      return disk.open(name, WRITE, CREATE, TRUNCATE_EXISTING, both ? READ : WRITE);
    }
    return disk.open(name, WRITE, CREATE, both ? READ : APPEND);
  }
}
