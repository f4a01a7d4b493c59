package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Word;

/** What a file reads with {@code get}, and what it writes that could be read so. */
final class Loads {
  private static final Set<String> OTHER_FORMATS = Set.of("STR", "VAP", "ML", "JSN");

  private final List<Include> includes = new ArrayList<>();
  private final Map<String, List<Word>> writtenFiles = new HashMap<>();
  private boolean runsComputedFile;
  private final List<Call> textRuns = new ArrayList<>();

  void add(Call call) {
    if (call.calls("get")) {
      addGet(call);
    } else if (call.calls("put") || call.calls("lst")) {
      List<Expression> arguments = Shapes.operands(call.argument(), Operator.COMMA);
      Word file = arguments.size() > 2 ? Shapes.literal(arguments.get(1)) : null;
      if (file != null) {
        List<Word> texts = writtenFiles.computeIfAbsent(file.text(), name -> new ArrayList<>());
        if (call.calls("put")) {
          Shapes.forEachWord(
              arguments.get(0),
              word -> {
                if (Shapes.literal(word) != null) {
                  texts.add(word);
                }
              });
        }
      }
    }
  }

  List<Include> includes() {
    return includes;
  }

  /** Tells whether the file writes a file of this name, as those that list themselves do. */
  boolean writes(String name) {
    return writtenFiles.containsKey(name);
  }

  /** Returns the atoms in what {@code put} writes to a file of this name. */
  List<Word> textWrittenTo(String name) {
    return writtenFiles.getOrDefault(name, List.of());
  }

  /** Tells whether it runs a file whose name is only known then. */
  boolean runsComputedFile() {
    return runsComputedFile;
  }

  /** Returns the calls that run the text of an atom, with {@code MEM}. */
  List<Call> textRuns() {
    return textRuns;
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
      if (runsCode) {
        textRuns.add(call);
      }
    } else if (file == null) {
      runsComputedFile |= runsCode && !call.context().macro();
    } else if (!file.text().isEmpty() && !file.text().equals("stdin")) {
      includes.add(new Include(file, runsCode));
    }
  }
}
