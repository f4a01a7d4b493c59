package org.bracmat.lsp.assist;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bracmat.lsp.analysis.Definition;
import org.bracmat.lsp.analysis.Program;
import org.bracmat.lsp.analysis.Shapes;
import org.bracmat.lsp.docs.Entry;
import org.bracmat.lsp.docs.Page;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;

/** The forms of the function in whose argument the cursor is, with the place of the cursor. */
public record Signatures(List<Form> forms, int activeForm, int activePart, Page about) {
  public static Optional<Signatures> at(Program program, int offset) {
    return CallSite.around(program, Typing.anchor(program.main().source(), offset))
        // The whole body of a loop is its argument, and no one needs to be told.
        .filter(site -> !site.target().name().equals("whl"))
        .flatMap(site -> of(site).stream())
        .findFirst();
  }

  private static Optional<Signatures> of(CallSite site) {
    Optional<Entry> builtIn = site.entry();
    if (builtIn.isPresent()) {
      Entry entry = builtIn.get();
      return Optional.of(placed(site, Form.of(entry), new Page().paragraph(entry.summary())));
    }
    return site.program().definitionsOf(site.target()).stream()
        .filter(Definition::isFunction)
        .findFirst()
        .map(own -> placed(site, Form.of(own), new Page().verbatim(LeadingComment.of(own))));
  }

  private static Signatures placed(CallSite site, List<Form> forms, Page about) {
    Form form = Collections.min(forms, byFit(site.argument()));
    int part =
        Math.min(site.index(operator -> operator == form.separator()), form.parts().size() - 1);
    return new Signatures(forms, forms.indexOf(form), Math.max(part, 0), about);
  }

  /** Puts first the form that takes most of the parts written, and of those the shortest. */
  private static Comparator<Form> byFit(Expression argument) {
    return Comparator.<Form>comparingInt(
            form -> -Math.min(written(argument, form), form.parts().size()))
        .thenComparingInt(form -> form.parts().size());
  }

  private static int written(Expression argument, Form form) {
    Operator separator = form.separator();
    return separator == null ? 1 : Shapes.operands(argument, separator).size();
  }
}
