package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.SyntaxTree;
import org.bracmat.syntax.parse.DocumentParser;
import org.jspecify.annotations.Nullable;

/** What one file defines, names and calls. Every list is in order of position. */
public final class FileModel {
  private final SyntaxTree tree;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();
  private final List<Operation> operations = new ArrayList<>();
  private final List<ComputedName> computedNames = new ArrayList<>();
  private final Regions regions = new Regions();
  private final NameIndex names = new NameIndex();
  private final Loads loads = new Loads();

  private FileModel(SyntaxTree tree) {
    this.tree = tree;
  }

  public static FileModel of(Source source) {
    return of(DocumentParser.parse(source));
  }

  public static FileModel of(SyntaxTree tree) {
    FileModel model = new FileModel(tree);
    new Walker(model).walk();
    model.occurrences.forEach(model.names::add);
    model.calls.forEach(model.loads::add);
    return model;
  }

  public SyntaxTree tree() {
    return tree;
  }

  public Source source() {
    return tree.source();
  }

  /** Returns all definitions, nested ones too. */
  public List<Definition> definitions() {
    return definitions;
  }

  public List<Occurrence> occurrences() {
    return occurrences;
  }

  public List<Call> calls() {
    return calls;
  }

  public List<Operation> operations() {
    return operations;
  }

  public List<ComputedName> computedNames() {
    return computedNames;
  }

  public List<Include> includes() {
    return loads.includes();
  }

  /** Returns the name that holds or touches an offset, its prefixes included. */
  public @Nullable Occurrence occurrenceAt(int offset) {
    int index = SyntaxTree.lastFrom(occurrences, found -> found.word().start(), offset);
    return index >= 0 && offset <= occurrences.get(index).end() ? occurrences.get(index) : null;
  }

  /** Returns the innermost call whose callee or argument holds or touches an offset. */
  public @Nullable Call callAt(int offset) {
    for (int i = SyntaxTree.lastFrom(calls, call -> call.chain().start(), offset); i >= 0; i--) {
      if (offset <= calls.get(i).chain().end()) {
        return calls.get(i);
      }
    }
    return null;
  }

  public Context contextAt(int offset) {
    return regions.covering(offset, offset);
  }

  public Context contextOf(Expression expression) {
    return regions.covering(expression.start(), expression.end());
  }

  Regions regions() {
    return regions;
  }

  NameIndex names() {
    return names;
  }

  Loads loads() {
    return loads;
  }
}
