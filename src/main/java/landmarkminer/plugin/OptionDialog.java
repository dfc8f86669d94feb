package landmarkminer.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import landmarkminer.commands.Declaration;
import landmarkminer.commands.MinerCommand;
import landmarkminer.commands.Option;
import landmarkminer.imagej.Desktop;
import landmarkminer.imagej.OpenStack;
import landmarkminer.support.CancelledException;
import landmarkminer.support.InputException;

/** Asks for a command's options: the few that matter, or all of them once "More" is pressed. */
final class OptionDialog {
  private static final int PATH_COLUMNS = 28;
  private static final int VALUE_COLUMNS = 12;

  /** The options that matter only if no stack is open to stand in for them. */
  private static final List<String> FROM_THE_STACK =
      Arrays.asList("images", "points", "candidates", "matches");

  private final Declaration declaration;
  private final MinerCommand defaults;
  private final LastChoices lastChoices;

  /** What differs from the defaults, by key. */
  private final Map<String, String> changed;

  OptionDialog(Declaration declaration) {
    this.declaration = declaration;
    this.defaults = declaration.create();
    this.lastChoices = new LastChoices(declaration);
    this.changed = lastChoices.load();
  }

  /** The options to run and record. A mistake brings the dialog back, with all that was typed. */
  Map<String, String> ask() {
    boolean more = false;
    while (true) {
      if (!show(more)) {
        more = !more;
        continue;
      }
      try {
        Map<String, String> values = chosen();
        declaration.createFromDialog(values).checkOptions();
        lastChoices.save(changed);
        return values;
      } catch (InputException mistake) {
        IJ.showMessage(declaration.title(), Desktop.wrapped(String.valueOf(mistake.getMessage())));
      }
    }
  }

  /** Whether OK was pressed, rather than More or Fewer. */
  private boolean show(boolean more) {
    GenericDialog dialog = new GenericDialog(declaration.title());
    dialog.addMessage(Desktop.wrapped(declaration.usage().summary()));
    Map<Option, Supplier<String>> fields = new LinkedHashMap<>();
    List<Option> others = new ArrayList<>();
    for (Option option : declaration.options()) {
      if (isUpFront(option)) {
        fields.put(option, add(dialog, option));
      } else {
        others.add(option);
      }
    }
    if (more) {
      others.forEach(option -> fields.put(option, add(dialog, option)));
    } else {
      noteHiddenChanges(dialog, others);
    }
    noteAreaSelection(dialog);
    if (!others.isEmpty()) {
      dialog.enableYesNoCancel("OK", more ? "Fewer" : "More");
    }
    dialog.addHelp(HelpPage.of(declaration));
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancelledException();
    }
    fields.forEach((option, field) -> keep(option, field.get().trim()));
    return dialog.wasOKed();
  }

  private boolean isUpFront(Option option) {
    return Arrays.asList(declaration.usage().upFront()).contains(option.key())
        || (FROM_THE_STACK.contains(option.key()) && WindowManager.getCurrentImage() == null);
  }

  /** A remembered choice that cannot be seen would change results for no visible reason. */
  private void noteHiddenChanges(GenericDialog dialog, List<Option> hidden) {
    String labels =
        hidden.stream()
            .filter(option -> changed.containsKey(option.key()))
            .map(option -> option.label() + ": " + text(option))
            .collect(Collectors.joining("; "));
    if (!labels.isEmpty()) {
      dialog.addMessage(Desktop.wrapped("Set under More: " + labels));
    }
  }

  /** A selection left over from other work would limit the search for no visible reason. */
  private void noteAreaSelection(GenericDialog dialog) {
    ImagePlus stack = WindowManager.getCurrentImage();
    if (stack != null
        && new OpenStack(stack).areaSelection().isPresent()
        && !changed.containsKey("region")
        && !changed.containsKey("images")
        && declaration.options().stream().anyMatch(option -> option.key().equals("region"))) {
      dialog.addMessage("Only the box around the area selection is searched.");
    }
  }

  /** Fields are read directly, as GenericDialog's own readers would record in another syntax. */
  private Supplier<String> add(GenericDialog dialog, Option option) {
    String text = text(option);
    switch (option.kind()) {
      case FLAG:
        dialog.addCheckbox(option.label(), Boolean.parseBoolean(text));
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        return () -> Boolean.toString(box.getState());
      case CHOICE:
        List<String> items = new ArrayList<>(option.choices());
        if (option.get(defaults).isEmpty()) {
          items.add(0, "");
        }
        dialog.addChoice(option.label(), items.toArray(new String[0]), text);
        return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
      case FILE:
      case FILE_OR_FOLDER:
      case FOLDER:
        // Browse picks one kind only; the other can be typed or dropped on the field.
        if (option.kind() == Option.Kind.FOLDER || option.key().equals("images")) {
          dialog.addDirectoryField(option.label(), text, PATH_COLUMNS);
        } else {
          dialog.addFileField(option.label(), text, PATH_COLUMNS);
        }
        break;
      default:
        dialog.addStringField(option.label(), text, VALUE_COLUMNS);
    }
    return ((TextField) dialog.getStringFields().lastElement())::getText;
  }

  private String text(Option option) {
    return changed.getOrDefault(option.key(), option.get(defaults));
  }

  private void keep(Option option, String text) {
    if (text.isEmpty() || text.equals(option.get(defaults))) {
      changed.remove(option.key());
    } else {
      changed.put(option.key(), text);
    }
  }

  /** Includes the options up front even at their defaults, so that a recording shows their keys. */
  private Map<String, String> chosen() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : declaration.options()) {
      if ((isUpFront(option) || changed.containsKey(option.key())) && !text(option).isEmpty()) {
        values.put(option.key(), text(option));
      }
    }
    return values;
  }
}
