package org.bracmat.lsp.assist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.FileModel;
import org.bracmat.lsp.analysis.Occurrence;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.docs.Page;
import org.bracmat.lsp.docs.Prose;

/** Describes what a program stores with {@code =}. */
final class DefinitionPages {
  private static final int LONGEST_VALUE = 160;
  private static final int MOST_NAMES = 40;

  private DefinitionPages() {}

  static Page of(Definition definition, Program program) {
    Prose heading = Prose.of(kind(definition)).then(", defined ").then(place(definition, program));
    Page page = new Page().code(outline(definition)).paragraph(heading.then("."));
    page.verbatim(LeadingComment.of(definition));
    if (definition.isFunction()) {
      page.paragraph(names("Locals", definition.locals().stream().map(Occurrence::name)));
    } else if (definition.kind() == Definition.Kind.CLASS) {
      page.paragraph(names("Members", members(definition).map(Definition::name)));
    }
    BuiltIns.hookOf(definition).ifPresent(hook -> page.paragraph(hook.summary()));
    return page;
  }

  /** Returns the forms of a function, or the start of anything else. */
  static String outline(Definition definition) {
    if (definition.isFunction()) {
      return Form.of(definition).stream().map(Form::label).collect(joining("\n"));
    }
    String name = Spelling.name(definition.name());
    return definition.kind() == Definition.Kind.CLASS
        ? name
        : name + "=" + Spelling.of(definition.value(), definition.file().source(), LONGEST_VALUE);
  }

  static Stream<Definition> members(Definition owner) {
    return owner.children().stream().filter(Definition::isMember);
  }

  /** Says "on line 3", and in which file if that is another one. */
  static Prose line(FileModel file, int offset, Program program) {
    Prose line = Prose.of("on line " + file.source().line(offset));
    return file == program.main() ? line : line.then(" of {}", fileName(file.source().name()));
  }

  static Prose title(Definition definition) {
    return definition.name().isEmpty()
        ? Prose.of(definition.kind() == Definition.Kind.LAMBDA ? "a lambda" : "a nameless function")
        : Prose.code(definition.qualifiedName());
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static Prose place(Definition definition, Program program) {
    Prose line = line(definition.file(), definition.start(), program);
    Definition parent = definition.parent();
    return parent == null || parent.name().isEmpty()
        ? line
        : Prose.of("in ").then(title(parent)).then(" ").then(line);
  }

  private static String kind(Definition definition) {
    return switch (definition.kind()) {
      case FUNCTION -> definition.isUfp() ? "Floating-point function" : "Function";
      case METHOD -> "Method";
      case CLASS -> "Class";
      case MEMBER -> "Member";
      case VALUE -> "Variable";
      case LAMBDA -> "Lambda";
    };
  }

  private static Prose names(String label, Stream<String> names) {
    List<String> all = names.distinct().toList();
    if (all.isEmpty()) {
      return Prose.EMPTY;
    }
    List<Prose> items =
        all.stream().limit(MOST_NAMES).map(Spelling::name).map(Prose::code).toList();
    return Prose.labelled(label, some(items, all.size()));
  }

  /** Lists the first of some things, and counts the others. */
  static Prose some(List<Prose> first, int total) {
    List<Prose> items = new ArrayList<>(first);
    if (total > first.size()) {
      items.add(Prose.of((total - first.size()) + " more"));
    }
    return Prose.series(items, "and");
  }
}
