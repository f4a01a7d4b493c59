package org.bracmat.session;

import org.bracmat.builtin.io.Messages;
import org.bracmat.builtin.io.Programs;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;

/** Runs a program file, and says so if its last statement fails. */
public final class FileJob implements Job {
  private final String name;
  private final Source source;

  /** The name is a byte string. The file has been read already, so a sandbox can run it too. */
  public FileJob(String name, byte[] file) {
    this.name = name;
    this.source = Source.ofBytes(Utf8.decode(name), Encoding.programBytes(file));
  }

  @Override
  public int run(Session session) {
    Programs programs = session.world().programs();
    Reading<Term> last =
        programs.runFile(session.machine(), name, source, source.codeStart(), false);
    if (last == null) {
      return ExitStatus.BAD_INPUT;
    }
    Span place = programs.latestStatement();
    Term value = session.machine().evaluator().evaluateStatement(last.tree());
    if (!value.failed()) {
      return ExitStatus.SUCCESS;
    }
    if (programs.isSyntaxFailure(value)) {
      return ExitStatus.BAD_INPUT;
    }
    String message = "error: the last statement failed with " + Messages.shown(value);
    session.world().output().writeError(Utf8.encode(Messages.at(place, message)));
    return ExitStatus.FAILURE;
  }
}
