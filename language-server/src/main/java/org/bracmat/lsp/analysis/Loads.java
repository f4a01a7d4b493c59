package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;

/** What a file's calls of {@code get} read. */
final class Loads {
  private static final Set<String> OTHER_FORMATS = Set.of("STR", "VAP", "ML", "JSN");

  private final List<Include> includes = new ArrayList<>();
  private final Set<String> writtenFiles = new HashSet<>();
  private boolean runsComputedFile;
  private boolean runsText;

  void add(Call call) {
    if (call.calls("get")) {
      addGet(call);
    } else if (call.calls("put") || call.calls("lst")) {
      List<Expression> arguments = Shapes.operands(call.argument(), Operator.COMMA);
      Word file = arguments.size() > 2 ? Shapes.literal(arguments.get(1)) : null;
      if (file != null) {
        writtenFiles.add(file.text());
      }
    }
  }

  List<Include> includes() {
    return includes;
  }

  /** Tells whether the file writes a file of this name, as those that list themselves do. */
  boolean writes(String name) {
    return writtenFiles.contains(name);
  }

  /** Tells whether it runs a file whose name is only known then. */
  boolean runsComputedFile() {
    return runsComputedFile;
  }

  /** Tells whether it runs the text of an atom, with {@code MEM}. */
  boolean runsText() {
    return runsText;
  }

  private void addGet(Call call) {
    List<Expression> arguments = Shapes.arguments(call.argument());
    Set<String> options = new HashSet<>();
    for (Expression option : arguments.subList(1, arguments.size())) {
      Shapes.forEachWord(option, word -> options.add(word.text()));
    }
    boolean runsCode = Collections.disjoint(options, OTHER_FORMATS);
    Word file = Shapes.literal(arguments.get(0));
    if (options.contains("MEM")) {
      runsText |= runsCode;
    } else if (file == null) {
      runsComputedFile |= runsCode && !call.context().macro();
    } else if (!file.text().isEmpty() && !file.text().equals("stdin")) {
      includes.add(new Include(file, runsCode));
    }
  }
}
