package org.bracmat.host;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The three standard streams. An interpreter buffers them itself, and never closes them.
 *
 * @param inherited whether they are those of the process, which a command can then share
 */
public record Streams(
    InputStream input, OutputStream output, OutputStream errors, boolean inherited) {

  public Streams(InputStream input, OutputStream output, OutputStream errors) {
    this(input, output, errors, false);
  }

  /** No input, and output that goes nowhere. */
  public static Streams none() {
    return new Streams(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
  }

  /** Unlike {@code System.out}, these tell when a write fails. */
  public static Streams ofProcess() {
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true);
  }
}
