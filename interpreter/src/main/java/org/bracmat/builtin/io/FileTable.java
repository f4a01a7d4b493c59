package org.bracmat.builtin.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.runtime.Builtin;
import org.bracmat.runtime.Machine;
import org.bracmat.term.Atom;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Symbol;
import org.bracmat.term.Term;
import org.jspecify.annotations.Nullable;

/** {@code fil$(NAME,WHAT,N,VALUE)} and the files that it has open (builtins.md, section 9). */
final class FileTable implements Builtin {
  private static final int NAME = 0;
  private static final int WHAT = 1;
  private static final int N = 2;
  private static final int VALUE = 3;

  private final Disk disk;
  private final ErrorChannel errors;
  private final Map<String, OpenFile> open = new LinkedHashMap<>();
  private @Nullable OpenFile current;

  FileTable(Disk disk, ErrorChannel errors) {
    this.disk = disk;
    this.errors = errors;
  }

  @Override
  public Term call(Machine machine, Node call) {
    List<Atom> parts = parts(call.right());
    try {
      Term result = parts == null ? null : answer(call, parts);
      return result == null ? call.flipped() : result;
    } catch (IOException e) {
      return call.flipped();
    }
  }

  void flush() {
    for (OpenFile file : open.values()) {
      try {
        file.bytes().flush();
      } catch (IOException e) {
        reportLoss(file, e);
      }
    }
  }

  void closeAll() {
    for (OpenFile file : List.copyOf(open.values())) {
      close(file);
    }
  }

  private @Nullable Term answer(Node call, List<Atom> parts) throws IOException {
    String name = part(parts, NAME).text();
    String what = part(parts, WHAT).text();
    if (!name.isEmpty()) {
      current = open.get(name);
    }
    OpenFile file = current;
    if (OpenFile.isMode(what)) {
      return open(file == null ? name : file.name(), what) ? call : null;
    }
    if (file == null) {
      return null;
    }
    Atom n = part(parts, N);
    return switch (what) {
      case "" -> transfer(call, file, n, parts.size() > VALUE ? parts.get(VALUE) : null);
      case "CHR" -> fix(file, RecordFormat.Type.CHR, n, part(parts, VALUE)) ? call : null;
      case "DEC" -> fix(file, RecordFormat.Type.DEC, n, part(parts, VALUE)) ? call : null;
      case "STR" -> {
        file.format().delimit(n.text());
        yield call;
      }
      case "TEL" -> SmallInt.of(file.bytes().position());
      case "SET" -> move(file, 0, n) ? call : null;
      case "CUR" -> move(file, file.bytes().position(), n) ? call : null;
      case "END" -> move(file, file.bytes().size(), n) ? call : null;
      default -> null;
    };
  }

  private boolean open(String name, String mode) throws IOException {
    OpenFile before = current;
    if (before != null && before.mode().equals(mode)) {
      return true;
    }
    if (before != null) {
      close(before);
    }
    if (name.isEmpty() || disk.isInUse(name)) {
      return false;
    }
    current = new OpenFile(disk, name, mode, before == null ? new RecordFormat() : before.format());
    open.put(name, current);
    disk.claim(name);
    return true;
  }

  private void close(OpenFile file) {
    current = null;
    open.remove(file.name());
    disk.release(file.name());
    try {
      file.bytes().close();
    } catch (IOException e) {
      reportLoss(file, e);
    }
  }

  private void reportLoss(OpenFile file, IOException cause) {
    errors.write("cannot write " + file.name() + ": " + cause.getMessage() + "\n");
  }

  private boolean move(OpenFile file, long origin, Atom offset) throws IOException {
    long target = origin;
    if (offset instanceof SmallInt distance && distance.isPlain()) {
      target += distance.value();
    } else if (!offset.hasEmptyText()) {
      return false;
    }
    if (target < 0) {
      close(file);
      return false;
    }
    file.seek(target);
    return true;
  }

  private static boolean fix(OpenFile file, RecordFormat.Type type, Atom size, Atom count) {
    if (amount(size) < 0 || amount(count) < 0) {
      return false;
    }
    file.format().fix(type, amount(size), amount(count));
    return true;
  }

  private static @Nullable Term transfer(Node call, OpenFile file, Atom n, @Nullable Atom value)
      throws IOException {
    if (!n.hasEmptyText()) {
      if (file.format().isDelimited()) {
        file.format().delimit(n.text());
      } else if (amount(n) >= 0) {
        file.format().setCount(amount(n));
      } else {
        return null;
      }
    }
    if (value == null) {
      return file.readRecord();
    }
    return file.writeRecord(value) ? call : null;
  }

  /** A size or a count: 1 if the atom is empty, and negative if it cannot be one. */
  private static int amount(Atom atom) {
    if (atom instanceof SmallInt number && number.isPlain() && number.value() >= 0) {
      return (int) Math.min(number.value(), Integer.MAX_VALUE);
    }
    return atom.hasEmptyText() ? 1 : -1;
  }

  private static Atom part(List<Atom> parts, int index) {
    return index < parts.size() ? parts.get(index) : Symbol.NIL;
  }

  /** One to four atoms, joined by any operators; null for anything else. */
  private static @Nullable List<Atom> parts(Term argument) {
    var parts = new ArrayList<Atom>(VALUE + 1);
    Term rest = argument;
    while (rest instanceof Node node) {
      if (parts.size() == VALUE || !(node.left() instanceof Atom atom)) {
        return null;
      }
      parts.add(atom);
      rest = node.right();
    }
    parts.add((Atom) rest);
    return parts;
  }
}
