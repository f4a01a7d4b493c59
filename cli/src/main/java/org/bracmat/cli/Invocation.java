package org.bracmat.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bracmat.builtin.io.Arguments;
import org.bracmat.builtin.io.Output;
import org.bracmat.cli.prompt.Prompt;
import org.bracmat.host.Host;
import org.bracmat.host.Sandbox;
import org.bracmat.host.Streams;
import org.bracmat.host.SystemHost;
import org.bracmat.host.WorkingFolder;
import org.bracmat.session.ArgumentsJob;
import org.bracmat.session.FileJob;
import org.bracmat.session.Job;
import org.bracmat.session.Session;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A command line that runs Bracmat code.
 *
 * @param operands the expressions, or the file and its arguments, as byte strings
 */
record Invocation(Form form, boolean network, boolean sandbox, List<String> operands) {
  enum Form {
    EXPRESSIONS,
    FILE,
    PROMPT
  }

  /** Signs that every expression which does something has, and hardly any file name. */
  private static final String SIGNS_OF_CODE = "$'\"!=&|;(";

  static Invocation parse(List<String> arguments) {
    boolean network = allowsNetwork();
    boolean sandbox = false;
    String verb = "";
    int next = 0;
    for (; next < arguments.size(); next++) {
      String word = arguments.get(next);
      if (word.equals("--no-network")) {
        network = false;
      } else if (word.equals("--sandbox")) {
        sandbox = true;
      } else if (verb.isEmpty() && (word.equals("run") || word.equals("-i"))) {
        verb = word;
      } else {
        break;
      }
    }
    List<String> operands = arguments.subList(next, arguments.size());
    return new Invocation(form(verb, operands), network, sandbox, operands);
  }

  int run(Streams streams) {
    Arguments arguments = arguments();
    if (form == Form.EXPRESSIONS) {
      return run(new ArgumentsJob(), streams, arguments);
    }
    Job file = operands.isEmpty() ? null : fileJob(arguments);
    if (file != null && form == Form.FILE) {
      return run(file, streams, arguments);
    }
    try (Prompt prompt = Prompt.open(Version.banner(), file)) {
      return run(prompt, prompt.streamsFor(streams), arguments);
    }
  }

  /** Whether the environment leaves HTTP on. */
  static boolean allowsNetwork() {
    return isUnset(System.getenv("BRACMAT_NO_NETWORK"));
  }

  Arguments arguments() {
    return new Arguments(Utf8.encode(System.getProperty("bracmat.command", "bracmat")), operands);
  }

  Session session(Streams streams, Arguments arguments) {
    Host system = new SystemHost(Path.of(""), streams, network);
    return new Session(sandbox ? new Sandbox(system) : system, arguments);
  }

  private int run(Job job, Streams streams, Arguments arguments) {
    Session session = session(streams, arguments);
    Runtime.getRuntime().addShutdownHook(new LastWords(session.world().output()));
    new HeapWatch(session.machine().budget()).start();
    return session.run(job);
  }

  private static Form form(String verb, List<String> operands) {
    if (verb.equals("run")) {
      if (operands.isEmpty() || operands.get(0).equals("--help")) {
        throw new UsageError("usage: bracmat run [--sandbox] [--no-network] FILE [ARG...]");
      }
      return Form.FILE;
    }
    if (verb.equals("-i") || operands.isEmpty()) {
      return Form.PROMPT;
    }
    if (looksLikeOption(operands.get(0))
        && operands.stream().noneMatch(Invocation::looksLikeCode)) {
      // As expressions they would do nothing, and say nothing either.
      throw new UsageError(
          "cannot use the option " + Utf8.decode(operands.get(0)) + " here; see --help");
    }
    return namesProgram(operands.get(0)) ? Form.FILE : Form.EXPRESSIONS;
  }

  /** Whether it is FILE.bra, or the path of a script that the system has started through #!. */
  private static boolean namesProgram(String argument) {
    if (argument.endsWith(".bra") || argument.endsWith(".bracmat")) {
      return !looksLikeCode(argument) || file(argument).isFile();
    }
    return argument.contains("/") && file(argument).isFile() && file(argument).canExecute();
  }

  private static boolean looksLikeOption(String argument) {
    return argument.equals("-h")
        || (argument.startsWith("--")
            && argument.length() > 2
            && Character.isLetter(argument.charAt(2)));
  }

  private static boolean looksLikeCode(String argument) {
    for (int i = 0; i < SIGNS_OF_CODE.length(); i++) {
      if (argument.indexOf(SIGNS_OF_CODE.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  Job fileJob(Arguments arguments) {
    String name = operands.get(0);
    arguments.take();
    String problem;
    try {
      if (!file(name).isDirectory()) {
        return new FileJob(name, new WorkingFolder(Path.of("")).read(name));
      }
      problem = "it is a folder";
    } catch (IOException | OutOfMemoryError e) {
      problem = ProgramFiles.reason(e);
    }
    throw new UsageError("cannot read " + Utf8.decode(name) + ": " + problem);
  }

  private static File file(String name) {
    return new File(Utf8.decode(name));
  }

  private static boolean isUnset(@Nullable String variable) {
    return variable == null || variable.isEmpty() || variable.equals("0");
  }

  /** Keeps a signal from ending the process with output still in the buffer. */
  private static final class LastWords extends Thread {
    private final Output output;

    LastWords(Output output) {
      super("bracmat-exit");
      this.output = output;
    }

    @Override
    public void run() {
      output.linger();
    }
  }
}
