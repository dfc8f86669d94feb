package landmarkminer.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import landmarkminer.commands.Commands;
import landmarkminer.commands.Declaration;
import landmarkminer.commands.Failures;
import landmarkminer.commands.Spelling;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;

/** {@code java -jar landmark-miner-cli.jar VERB [IMAGES] [options] --out DIR}. */
public final class Main {
  static final String PROGRAM = "java -jar landmark-miner-cli.jar";

  private static final int BAD_INPUT = 2;
  private static final int OTHER_FAILURE = 1;

  private final PrintStream out;
  private final PrintStream err;
  private final TerminalProgress progress;

  Main(PrintStream out, PrintStream err, TerminalProgress progress) {
    this.out = out;
    this.err = err;
    this.progress = progress;
  }

  public static void main(String[] arguments) {
    Declaration first = arguments.length == 0 ? null : verbs().get(arguments[0]);
    if (first == null || !first.usage().opensWindow()) {
      System.setProperty("java.awt.headless", "true");
    }
    // Java reads this once, so it must be set before anything touches the network.
    if (System.getProperty("java.net.useSystemProxies") == null) {
      System.setProperty("java.net.useSystemProxies", "true");
    }
    TerminalProgress progress =
        new TerminalProgress(System.err, TerminalProgress.isTerminal(), System::nanoTime);
    int status;
    try (Interruption interruption = new Interruption(progress::cancel)) {
      interruption.listen();
      status = new Main(System.out, System.err, progress).run(arguments);
    }
    System.exit(status);
  }

  /** Returns the exit status. */
  int run(String... arguments) {
    try {
      dispatch(arguments);
      return 0;
    } catch (RuntimeException | Error thrown) {
      // After a signal Java is shutting down, and a library that is just starting fails.
      Throwable failure = progress.isCancelled() ? new CancelledException() : thrown;
      progress.clear();
      Optional<String> advice = Failures.advice(failure, false);
      if (advice.isPresent()) {
        err.println((failure instanceof CancelledException ? "" : "Error: ") + advice.get());
      } else {
        err.println("Landmark Miner " + version() + " failed unexpectedly. Please report this:");
        failure.printStackTrace(err);
      }
      return failure instanceof InputException ? BAD_INPUT : OTHER_FAILURE;
    }
  }

  private void dispatch(String... arguments) {
    if (arguments.length == 0) {
      err.print(overview());
      throw new InputException("Name a verb.");
    }
    List<String> words = Arrays.asList(arguments);
    if (words.contains("--version")) {
      out.println("Landmark Miner " + version());
    } else if (Arrays.asList("--help", "-h", "help").contains(words.get(0))) {
      out.print(words.size() > 1 ? verb(words.get(1)).help() : overview());
    } else {
      Verb verb = verb(words.get(0));
      if (words.contains("--help") || words.contains("-h")) {
        out.print(verb.help());
      } else {
        verb.parse(words.subList(1, words.size())).runOnFiles(progress, this::report);
        progress.clear();
      }
    }
  }

  private void report(String message) {
    progress.clear();
    out.println(message);
  }

  private static Verb verb(String name) {
    Map<String, Declaration> verbs = verbs();
    Declaration declaration = verbs.get(name);
    if (declaration == null) {
      throw new InputException(
          "There is no verb \"" + name + "\". " + Spelling.suggestion(name, verbs.keySet()));
    }
    return new Verb(declaration);
  }

  private static Map<String, Declaration> verbs() {
    Map<String, Declaration> verbs = new LinkedHashMap<>();
    for (Declaration declaration : Commands.all()) {
      if (!declaration.usage().verb().isEmpty()) {
        verbs.put(declaration.usage().verb(), declaration);
      }
    }
    return verbs;
  }

  private static String overview() {
    return Verb.overview(verbs().values());
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }
}
