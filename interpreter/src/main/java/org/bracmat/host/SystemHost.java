package org.bracmat.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The operating system, seen from a working folder and with streams of one's choice. */
public final class SystemHost implements Host {
  private final WorkingFolder folder;
  private final Streams streams;
  private final boolean network;
  private @Nullable Web web;

  /** The empty path stands for the working folder of the process. */
  public SystemHost(Path folder, Streams streams, boolean network) {
    this.folder = new WorkingFolder(folder);
    this.streams = streams;
    this.network = network;
  }

  @Override
  public Streams streams() {
    return streams;
  }

  @Override
  public SeekableByteChannel open(String name, OpenOption... options) throws IOException {
    return FileChannel.open(folder.resolve(name), options);
  }

  @Override
  public byte[] read(String name) throws IOException {
    return folder.read(name);
  }

  @Override
  public OutputStream write(String name, boolean append) throws IOException {
    return folder.write(name, append);
  }

  @Override
  public void rename(String name, String newName) throws IOException {
    Files.move(folder.resolve(name), folder.resolve(newName), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void remove(String name) throws IOException {
    Files.delete(folder.resolve(name));
  }

  @Override
  public int run(String command, BooleanSupplier cancelled) throws IOException {
    return Shell.run(command, folder.path(), streams, cancelled);
  }

  @Override
  public boolean hasNetwork() {
    return network;
  }

  @Override
  public byte[] send(WebRequest request, BooleanSupplier cancelled) throws IOException {
    if (!network) {
      throw new Forbidden("requests");
    }
    if (web == null) {
      web = new Web(Web.PATIENCE);
    }
    return web.send(request, cancelled);
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public ZonedDateTime now() {
    return ZonedDateTime.now(ZoneId.systemDefault());
  }
}
