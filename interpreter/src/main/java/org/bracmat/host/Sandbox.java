package org.bracmat.host;

import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.time.ZonedDateTime;
import java.util.function.BooleanSupplier;

/** The streams and the clock of another host, without its files, commands and network. */
public final class Sandbox implements Host {
  private final Host outside;

  public Sandbox(Host outside) {
    this.outside = outside;
  }

  @Override
  public Streams streams() {
    return outside.streams();
  }

  @Override
  public SeekableByteChannel open(String name, OpenOption... options) throws Forbidden {
    throw new Forbidden("files");
  }

  @Override
  public byte[] read(String name) throws Forbidden {
    throw new Forbidden("files");
  }

  @Override
  public OutputStream write(String name, boolean append) throws Forbidden {
    throw new Forbidden("files");
  }

  @Override
  public void rename(String name, String newName) throws Forbidden {
    throw new Forbidden("files");
  }

  @Override
  public void remove(String name) throws Forbidden {
    throw new Forbidden("files");
  }

  @Override
  public int run(String command, BooleanSupplier cancelled) throws Forbidden {
    throw new Forbidden("commands");
  }

  @Override
  public boolean hasNetwork() {
    return false;
  }

  @Override
  public byte[] send(WebRequest request, BooleanSupplier cancelled) throws Forbidden {
    throw new Forbidden("requests");
  }

  @Override
  public long nanoTime() {
    return outside.nanoTime();
  }

  @Override
  public ZonedDateTime now() {
    return outside.now();
  }
}
