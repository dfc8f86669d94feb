package landmarkminer.commands;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import landmarkminer.imagej.OpenStack;
import landmarkminer.imagej.StatusBar;
import landmarkminer.support.InputException;
import landmarkminer.support.Progress;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/**
 * What all commands share: one check of the options, and one way to talk to the user.
 *
 * <p>To add a command, extend {@link WritingCommand}, give it a {@link Usage} with the groups of
 * options that it takes, list it in {@link Commands} and {@code plugins.config}, and regenerate
 * {@code docs/options.md}. Each option is a {@link Parameter} with a label, a description and
 * {@code persist = false}, whose field is named like its macro key. Its type is a number, a
 * boolean, a String (also for choices, as SciJava would drop a mistyped enum in silence) or a File.
 */
public abstract class MinerCommand implements Command {
  /** Lets a script name the stack to work on. It is no option of macros or the command line. */
  @Parameter(label = "Stack", required = false, persist = false)
  private @Nullable ImagePlus stack;

  private boolean inImageJ = true;
  private boolean fromDialog;
  private Progress progress = Progress.SILENT;
  private Consumer<String> reporter = message -> {};

  /** Runs inside ImageJ, with or without a display. */
  @Override
  public final void run() {
    try (StatusBar statusBar = new StatusBar()) {
      run(true, statusBar, statusBar::report);
    }
  }

  private void run(boolean insideImageJ, Progress listener, Consumer<String> outcome) {
    inImageJ = insideImageJ;
    progress = listener;
    reporter = outcome;
    checkOptions();
    perform();
  }

  /** Runs without ImageJ, from files to files; {@code outcome} hears what was done. */
  public final void runOnFiles(Progress listener, Consumer<String> outcome) {
    run(false, listener, outcome);
  }

  /** Throws an {@link InputException} for the first option that its declaration does not allow. */
  public final void checkOptions() {
    for (Option option : declaration().options()) {
      option.check(this, spelled(option.key()));
    }
    MinerCommand defaults = declaration().create();
    for (Option option : declaration().optionsOfOthers()) {
      if (!option.get(this).equals(option.get(defaults))) {
        throw new InputException("There is no option \"" + option.key() + "\".");
      }
    }
  }

  abstract void perform();

  /** Whether this command cannot do without an option that others can. */
  boolean requires(String key) {
    return false;
  }

  final Declaration declaration() {
    return new Declaration(getClass());
  }

  /** Runs another command for the same user, on the same stack. */
  final void handOverTo(MinerCommand other) {
    other.stack = stack;
    other.run(inImageJ, progress, reporter);
  }

  /** From now on, warnings also go into the list that is returned. */
  final List<String> keepWarnings() {
    List<String> kept = Collections.synchronizedList(new ArrayList<>());
    Progress listener = progress;
    progress =
        new Progress() {
          @Override
          public void warn(String message) {
            kept.add(message);
            listener.warn(message);
          }

          @Override
          public boolean isCancelled() {
            return listener.isCancelled();
          }
        };
    return kept;
  }

  final boolean inImageJ() {
    return inImageJ;
  }

  final Progress progress() {
    return progress;
  }

  /** Tells the user the outcome: on standard output, or in ImageJ's status bar or Log. */
  final void report(String message) {
    reporter.accept(message);
  }

  /** An option's name as this user writes it, for messages. */
  final String spelled(String key) {
    if (!inImageJ) {
      return Option.flag(key);
    }
    return declaration().options().stream()
        .filter(option -> fromDialog && option.key().equals(key))
        .map(option -> '"' + option.label().replaceFirst(" \\(.*", "") + '"')
        .findFirst()
        .orElse(key);
  }

  /** From now on messages call an option by its label, since a dialog shows no keys. */
  final void markAsFromDialog() {
    fromDialog = true;
  }

  /** The stack that the user is working on; never one on the command line. */
  final Optional<OpenStack> activeStack() {
    if (inImageJ && stack == null) {
      // Kept, as the user may click on another window during the run.
      stack = WindowManager.getCurrentImage();
    }
    return Optional.ofNullable(stack).map(OpenStack::new);
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The constant that a checked choice names. */
  static <E extends Enum<E>> E choice(Class<E> type, String name) {
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }
}
