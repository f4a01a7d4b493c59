package org.bracmat.builtin.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads and writes single bytes in any order. It seeks only if it must, so pipes work too. */
final class BufferedFile {
  private final SeekableByteChannel channel;
  private final boolean writesAtEnd;
  private final ByteBuffer buffer = ByteBuffer.allocate(8192).limit(0);
  private long channelPosition;
  private boolean writing;
  private boolean moved;

  BufferedFile(SeekableByteChannel channel, boolean writesAtEnd) {
    this.channel = channel;
    this.writesAtEnd = writesAtEnd;
  }

  long position() {
    return writing ? channelPosition + buffer.position() : channelPosition - buffer.remaining();
  }

  long size() throws IOException {
    flush();
    return channel.size();
  }

  void seek(long position) throws IOException {
    flush();
    long inBuffer = position - (channelPosition - buffer.limit());
    if (inBuffer >= 0 && inBuffer <= buffer.limit()) {
      buffer.position((int) inBuffer);
    } else {
      moveChannel(position);
    }
  }

  /** The next byte, or -1. */
  int read() throws IOException {
    flush();
    if (!buffer.hasRemaining()) {
      try {
        channelPosition += Math.max(channel.read(buffer.clear()), 0);
      } finally {
        buffer.flip();
      }
    }
    return buffer.hasRemaining() ? buffer.get() & 0xFF : -1;
  }

  void write(int value) throws IOException {
    if (!writing || !buffer.hasRemaining()) {
      flush();
      moveChannel(writesAtEnd ? end() : position());
      buffer.clear();
      writing = true;
    }
    buffer.put((byte) value);
  }

  void flush() throws IOException {
    if (writing) {
      writing = false;
      try {
        for (buffer.flip(); buffer.hasRemaining(); ) {
          channelPosition += channel.write(buffer);
        }
      } finally {
        buffer.limit(0);
      }
    }
  }

  void close() throws IOException {
    try (channel) {
      flush();
    }
  }

  /** A pipe has no size, and is always at its end. */
  private long end() throws IOException {
    long size = channel.size();
    return size == 0 && !moved ? channelPosition : size;
  }

  private void moveChannel(long position) throws IOException {
    if (position != channelPosition) {
      channel.position(position);
      channelPosition = position;
      moved = true;
    }
    buffer.limit(0);
  }
}
