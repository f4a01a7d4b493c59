package org.bracmat.cli.prompt;

import java.util.List;
import java.util.TreeSet;
import org.bracmat.lsp.docs.Catalogue;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.print.Quoting;
import org.bracmat.print.Width;
import org.bracmat.runtime.Variable;
import org.bracmat.runtime.Variables;
import org.bracmat.text.Utf8;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the names of variables, built-in functions and methods, and options. */
record Names(Variables variables) implements Completer {
  private static final List<Entry.Kind> METHODS =
      List.of(Entry.Kind.HASH_METHOD, Entry.Kind.UFP_METHOD);
  private static final List<Entry.Kind> OTHERS =
      List.of(Entry.Kind.BUILT_IN, Entry.Kind.CLASS, Entry.Kind.OPTION);

  @Override
  public void complete(LineReader editor, ParsedLine line, List<Candidate> candidates) {
    boolean isMethod = line.line().startsWith("..", line.cursor() - line.wordCursor() - 2);
    var names = new TreeSet<String>();
    for (Entry.Kind kind : isMethod ? METHODS : OTHERS) {
      names.addAll(Catalogue.standard().names(kind));
    }
    for (Variable variable : isMethod ? List.<Variable>of() : variables.allBound()) {
      names.add(Utf8.decode(Quoting.spell(variable.name(), Width.FLAT)));
    }
    for (String name : names) {
      if (!name.isEmpty() && name.startsWith(line.word())) {
        // Not "complete", or the editor would add a blank, which is an operator.
        candidates.add(new Candidate(name, name, null, null, null, null, false));
      }
    }
  }
}
