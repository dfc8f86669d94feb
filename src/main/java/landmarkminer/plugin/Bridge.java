package landmarkminer.plugin;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.Map;
import java.util.Optional;
import landmarkminer.commands.Commands;
import landmarkminer.commands.Declaration;
import landmarkminer.commands.Failures;
import landmarkminer.imagej.Desktop;
import landmarkminer.support.CancelledException;

/** What every line of plugins.config runs, with the simple name of a command's class. */
public final class Bridge implements PlugIn {
  /** How ImageJ marks a thread that runs a command for a macro or script, not for the menu. */
  private static final String CALLED_BY_MACRO = "Run$_";

  @Override
  public void run(String className) {
    Declaration declaration =
        Commands.all().stream()
            .filter(known -> known.type().getSimpleName().equals(className))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No command is named " + className));
    try {
      run(declaration);
    } catch (RuntimeException | Error failure) {
      Recorder.disableCommandRecording();
      stop(declaration.title(), failure);
    }
  }

  private static void run(Declaration declaration) {
    String given = Macro.getOptions();
    boolean asks =
        given == null
            && Desktop.hasDisplay()
            && !declaration.options().isEmpty()
            && !declaration.usage().opensWindow();
    Map<String, String> values =
        asks ? new OptionDialog(declaration).ask() : MacroOptions.parse(given == null ? "" : given);
    // Dialogs that the command opens must not read the macro's options as their own.
    Macro.setOptions(null);
    (asks ? declaration.createFromDialog(values) : declaration.create(values)).run();
    if (asks && Recorder.record) {
      Recorder.disableCommandRecording();
      Recorder.recordString(
          MacroOptions.call(declaration.usage().menu(), values, Recorder.scriptMode()));
    }
  }

  /** Tells the user and stops their macro, which ImageJ would let go on after an exception. */
  private static void stop(String title, Throwable failure) {
    Optional<String> advice = Failures.advice(failure, true);
    if (!Desktop.hasDisplay()) {
      System.err.println(title + ": " + advice.orElse("unexpected failure"));
      if (!advice.isPresent()) {
        failure.printStackTrace(System.err);
      }
      // Without a display nothing but this stops a macro.
      IJ.error(title, Macro.MACRO_CANCELED);
    } else if (failure instanceof CancelledException
        || Macro.MACRO_CANCELED.equals(failure.getMessage())) {
      IJ.showStatus(title + " was cancelled.");
    } else if (advice.isPresent()) {
      IJ.error(title, Desktop.wrapped(advice.get()));
    } else {
      IJ.handleException(failure);
    }
    if (Thread.currentThread().getName().startsWith(CALLED_BY_MACRO)) {
      Interpreter.abort();
    }
    // For a script's IJ.run, which has no interpreter.
    Macro.abort();
  }
}
