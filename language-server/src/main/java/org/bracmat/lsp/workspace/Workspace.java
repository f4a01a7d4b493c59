package org.bracmat.lsp.workspace;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Include;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.syntax.Source;
import org.jspecify.annotations.Nullable;

/**
 * The files that a tool knows of, and the programs that they form. An open file hides what is on
 * disk. The source of a file read from disk is named by its URI. It must stay on one thread.
 */
public final class Workspace {
  /** An editor's root can be a whole home folder. */
  private static final int SCAN_LIMIT = 20_000;

  /** Anything larger is data, and would crowd the heap. */
  private static final long LARGEST_PROGRAM_BYTES = 4L << 20;

  private record Saved(FileTime modified, long size, SoftReference<SourceFile> file) {}

  private final List<Path> roots = new ArrayList<>();
  private final List<Path> searched = new ArrayList<>();
  private final Set<SourceFile> open = new LinkedHashSet<>();
  private final Map<Path, Saved> saved = new HashMap<>();
  private final Map<SourceFile, Program> programs = new HashMap<>();

  /** The files that could include another, with the names of those that they run, once read. */
  private final Map<Path, Optional<List<String>>> known = new LinkedHashMap<>();

  private boolean scanned = true;

  /** Adds a folder whose programs are known, and in which includes are looked for. */
  public void addRoot(Path folder) {
    roots.add(folder.toAbsolutePath().normalize());
    addFolderToSearch(folder);
    scanned = false;
  }

  /** Adds a folder in which includes are looked for. */
  public void addFolderToSearch(Path folder) {
    searched.add(folder.toAbsolutePath().normalize());
  }

  public void removeRoot(Path folder) {
    roots.remove(folder.toAbsolutePath().normalize());
    searched.remove(folder.toAbsolutePath().normalize());
    known.clear();
    scanned = false;
  }

  /** Takes note of a file that is to be known, or that has changed on disk. */
  public void touch(Path file) {
    known.put(file.toAbsolutePath().normalize(), Optional.empty());
  }

  public void open(SourceFile file) {
    open.add(file);
  }

  public void close(SourceFile file) {
    open.remove(file);
    // No program may keep an outdated text alive.
    programs.values().removeIf(program -> holds(program, file));
    Path path = file.path();
    if (path != null) {
      known.replace(path, Optional.empty());
    }
  }

  /** Returns the open file at a path, or else what is on disk, or null if that cannot be read. */
  public @Nullable SourceFile file(Path path) {
    Path key = path.toAbsolutePath().normalize();
    for (SourceFile file : open) {
      if (key.equals(file.path())) {
        return file;
      }
    }
    try {
      return fromDisk(key);
    } catch (IOException unreadable) {
      saved.remove(key);
      return null;
    }
  }

  /** Looks through the roots afresh, and gives each open file and each program there. */
  public void forEachFile(Consumer<SourceFile> action) {
    scanned = false;
    scan();
    open.forEach(action);
    for (Path path : List.copyOf(known.keySet())) {
      SourceFile file = file(path);
      if (file != null && !open.contains(file)) {
        action.accept(file);
      }
    }
  }

  /** Returns a file together with those that run it, and with all that any of these runs. */
  public Program program(SourceFile main) {
    List<SourceFile> files = withIncluders(main);
    Set<Include> missing = new HashSet<>();
    for (int i = 0; i < files.size(); i++) {
      for (Include include : files.get(i).model().includes()) {
        Path path = include.runsCode() ? resolve(files.get(i).path(), include.name()) : null;
        SourceFile included = path == null ? null : file(path);
        if (included == null) {
          missing.add(include);
        } else if (files.stream().noneMatch(file -> Objects.equals(path, file.path()))) {
          files.add(included);
        }
      }
    }
    List<FileModel> models = files.stream().map(SourceFile::model).toList();
    Program program = programs.get(main);
    if (program == null
        || !program.files().equals(models)
        || !program.missingIncludes().equals(missing)) {
      program = new Program(main.model(), models, missing);
      if (open.contains(main)) {
        programs.put(main, program);
      }
    }
    return program;
  }

  /**
   * Returns the file that a name most likely stands for, or null if there is none. A program finds
   * it in its working folder, which is taken to be the includer's own, a root, or one in between.
   */
  public @Nullable Path resolve(@Nullable Path includer, String name) {
    List<Path> folders = new ArrayList<>();
    Path folder = includer == null ? null : includer.getParent();
    while (folder != null
        && (folders.isEmpty() || searched.stream().anyMatch(folder::startsWith))) {
      folders.add(folder);
      folder = folder.getParent();
    }
    folders.addAll(searched);
    try {
      return folders.stream()
          .map(each -> each.resolve(name).normalize())
          .filter(path -> isOpen(path) || Files.isRegularFile(path))
          .findFirst()
          .orElse(null);
    } catch (InvalidPathException noFileName) {
      return null;
    }
  }

  private boolean isOpen(Path path) {
    return open.stream().anyMatch(file -> path.equals(file.path()));
  }

  private static boolean holds(Program program, SourceFile file) {
    return program.files().stream().anyMatch(model -> model.source() == file.source());
  }

  private List<SourceFile> withIncluders(SourceFile main) {
    scan();
    Set<Path> candidates = new LinkedHashSet<>(known.keySet());
    open.stream().map(SourceFile::path).filter(Objects::nonNull).forEach(candidates::add);
    candidates.remove(main.path());
    List<SourceFile> files = new ArrayList<>(List.of(main));
    for (int i = 0; i < files.size(); i++) {
      Path included = files.get(i).path();
      for (Iterator<Path> rest = candidates.iterator(); included != null && rest.hasNext(); ) {
        Path candidate = rest.next();
        SourceFile includer = runs(candidate, included) ? file(candidate) : null;
        if (includer != null) {
          files.add(includer);
          rest.remove();
        }
      }
    }
    return files;
  }

  private boolean runs(Path includer, Path included) {
    String fileName = String.valueOf(included.getFileName());
    return namesRunBy(includer).stream()
        .anyMatch(name -> name.endsWith(fileName) && included.equals(resolve(includer, name)));
  }

  private List<String> namesRunBy(Path path) {
    Optional<List<String>> remembered = known.getOrDefault(path, Optional.empty());
    if (remembered.isPresent() && !isOpen(path)) {
      return remembered.get();
    }
    SourceFile file = file(path);
    List<String> names =
        file == null || !file.source().text().contains("get")
            ? List.of()
            : file.model().includes().stream()
                .filter(Include::runsCode)
                .map(Include::name)
                .toList();
    known.replace(path, Optional.of(names));
    return names;
  }

  private void scan() {
    if (scanned) {
      return;
    }
    scanned = true;
    for (Path root : roots) {
      try {
        SourceFiles.under(root, SCAN_LIMIT)
            .forEach(file -> known.putIfAbsent(file, Optional.empty()));
      } catch (IOException unreadable) {
        // A root that is gone has no files.
      }
    }
  }

  private @Nullable SourceFile fromDisk(Path path) throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    if (!now.isRegularFile() || now.size() > LARGEST_PROGRAM_BYTES) {
      return null;
    }
    Saved before = saved.get(path);
    boolean unchanged =
        before != null
            && before.size() == now.size()
            && before.modified().equals(now.lastModifiedTime());
    SourceFile file = before != null && unchanged ? before.file().get() : null;
    if (file == null) {
      file = new SourceFile(Source.ofText(path.toUri().toString(), SourceFiles.read(path)), path);
      saved.put(path, new Saved(now.lastModifiedTime(), now.size(), new SoftReference<>(file)));
    }
    return file;
  }
}
