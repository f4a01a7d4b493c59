package org.bracmat.builtin.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.bracmat.text.Utf8;

/** Why a file could not be renamed or removed, in the terms of Linux's {@code errno}. */
final class FileFault {
  private FileFault() {}

  /** As {@code rmv$} gives it: the error's name for the commonest, else the system's message. */
  static String message(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "ENOENT";
    }
    if (fault instanceof AccessDeniedException) {
      return "EACCES";
    }
    if (fault instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    String reason = fault instanceof FileSystemException e ? e.getReason() : fault.getMessage();
    return reason == null ? "Input/output error" : Utf8.encode(reason);
  }

  /** As {@code ren$} gives it: the error's name for the commonest, else its number. */
  static String code(IOException fault) {
    String message = message(fault);
    return switch (message) {
      case "ENOENT", "EACCES" -> message;
      case "Invalid argument" -> "EINVAL";
      case "Operation not permitted" -> "1";
      case "Device or resource busy" -> "16";
      case "Invalid cross-device link" -> "18";
      case "Not a directory" -> "20";
      case "Is a directory" -> "21";
      case "No space left on device" -> "28";
      case "Read-only file system" -> "30";
      case "File name too long" -> "36";
      case "Directory not empty" -> "39";
      default -> "5";
    };
  }
}
