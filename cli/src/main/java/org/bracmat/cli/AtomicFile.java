package org.bracmat.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Replaces what a file holds in one step, so that no crash can leave it half written. */
final class AtomicFile {
  private AtomicFile() {}

  /** A link stays a link, and the file keeps its permissions and, where that is allowed, owners. */
  static void replace(Path file, byte[] contents) throws IOException {
    Path target = file.toRealPath();
    if (!Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = Files.createTempFile(requireNonNull(target.getParent()), ".bracmat", ".tmp");
    try {
      Files.write(draft, contents, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
      copyAccess(target, draft);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes attributes = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(attributes.permissions());
    try {
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (FileSystemException notAllowed) {
      // Only the superuser can give a file away. It now belongs to the one who rewrote it.
    }
  }
}
