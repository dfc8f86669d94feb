package landmarkminer.commands;

import java.io.File;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import landmarkminer.support.InputException;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** One {@link Parameter} of a command, as every route reads, sets and checks it. */
public final class Option {
  /** What an option holds. */
  public enum Kind {
    FLAG,
    WHOLE_NUMBER,
    NUMBER,
    CHOICE,
    TEXT,
    /** A file to read. */
    FILE,
    /** A file or folder to read. */
    FILE_OR_FOLDER,
    /** A folder to write to, which need not exist yet. */
    FOLDER
  }

  private final Field field;
  private final Parameter declared;

  Option(Field field) {
    this.field = field;
    this.declared = field.getAnnotation(Parameter.class);
    field.setAccessible(true);
  }

  /** The name in macros and scripts. */
  public String key() {
    return field.getName();
  }

  /** The name on the command line. */
  public String flag() {
    return flag(key());
  }

  static String flag(String key) {
    return "--" + key.replace('_', '-');
  }

  public String label() {
    return declared.label();
  }

  public String description() {
    return declared.description();
  }

  public List<String> choices() {
    return Arrays.asList(declared.choices());
  }

  /** The numbers that it allows, in words; empty if there is no bound. */
  public String range() {
    if (declared.max().isEmpty()) {
      return declared.min().isEmpty() ? "" : declared.min() + " or more";
    }
    return (declared.min().isEmpty() ? "up" : declared.min()) + " to " + declared.max();
  }

  public Kind kind() {
    Class<?> type = field.getType();
    if (type == boolean.class) {
      return Kind.FLAG;
    }
    if (type == String.class) {
      return choices().isEmpty() ? Kind.TEXT : Kind.CHOICE;
    }
    if (type == File.class) {
      if (declared.style().equals(FileWidget.DIRECTORY_STYLE)) {
        return Kind.FOLDER;
      }
      boolean either = declared.style().equals(FileWidget.FILE_AND_DIRECTORY_STYLE);
      return either ? Kind.FILE_OR_FOLDER : Kind.FILE;
    }
    return type == double.class || type == Double.class ? Kind.NUMBER : Kind.WHOLE_NUMBER;
  }

  /** What stands for the value in a help text. */
  public String placeholder() {
    switch (kind()) {
      case FLAG:
        return "true|false";
      case WHOLE_NUMBER:
        return "N";
      case NUMBER:
        return "X";
      case CHOICE:
        return String.join("|", choices());
      case FILE:
        return "FILE";
      case FOLDER:
        return "DIR";
      default:
        // A label such as "Shard (I/N)" shows the form of its value.
        Matcher form = Pattern.compile("\\((\\S+)\\)").matcher(label());
        return form.find() ? form.group(1) : key().toUpperCase(Locale.ROOT);
    }
  }

  /** Whether a run needs it although it has no default. */
  public boolean isRequired(MinerCommand defaults) {
    return (declared.required() || defaults.requires(key())) && value(defaults) == null;
  }

  /** The value in a command as a user would type it; empty if it has none. */
  public String get(MinerCommand command) {
    Object value = value(command);
    if (value instanceof Double && Double.isFinite((Double) value)) {
      return BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  /** Sets the value from what a user typed; {@code name} is what that user calls the option. */
  public void set(MinerCommand command, String text, String name) {
    try {
      field.set(command, parse(text, name));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Refuses a value that the declaration does not allow, whichever route set it. */
  void check(MinerCommand command, String name) {
    Object value = value(command);
    if (value == null) {
      if (isRequired(command)) {
        throw new InputException(name + " is missing. " + description());
      }
    } else if (value instanceof Number) {
      checkRange(((Number) value).doubleValue(), name + " is " + get(command));
    } else if (value instanceof File) {
      checkFile((File) value, name);
    } else if (kind() == Kind.CHOICE && !choices().contains(value.toString())) {
      String suggestion = Spelling.suggestion(value.toString(), choices());
      throw new InputException(name + " cannot be \"" + value + "\". " + suggestion);
    }
  }

  private @Nullable Object value(MinerCommand command) {
    try {
      return field.get(command);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object parse(String text, String name) {
    if (text.isEmpty()) {
      throw new InputException(name + " needs a value.");
    }
    switch (kind()) {
      case FLAG:
        if (!text.equals("true") && !text.equals("false")) {
          throw new InputException(name + " must be true or false, not \"" + text + "\".");
        }
        return Boolean.valueOf(text);
      case WHOLE_NUMBER:
      case NUMBER:
        return parseNumber(text, name);
      case CHOICE:
      case TEXT:
        return text;
      default:
        return new File(text);
    }
  }

  private Object parseNumber(String text, String name) {
    boolean whole = kind() == Kind.WHOLE_NUMBER;
    try {
      BigDecimal number = new BigDecimal(text.trim());
      if (!whole) {
        return number.doubleValue();
      }
      if (field.getType() == long.class || field.getType() == Long.class) {
        return number.longValueExact();
      }
      return number.intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      String wanted = whole ? "a whole number such as 12" : "a number such as 0.5";
      throw new InputException(name + " must be " + wanted + ", not \"" + text + "\".", e);
    }
  }

  private void checkRange(double number, String statement) {
    if (!Double.isFinite(number)) {
      throw new InputException(statement + ", but must be a finite number.");
    }
    if (!declared.min().isEmpty() && number < Double.parseDouble(declared.min())) {
      throw new InputException(statement + ", but must be at least " + declared.min() + ".");
    }
    if (!declared.max().isEmpty() && number > Double.parseDouble(declared.max())) {
      throw new InputException(statement + ", but must be at most " + declared.max() + ".");
    }
  }

  private void checkFile(File file, String name) {
    Path path;
    try {
      path = file.toPath();
    } catch (InvalidPathException e) {
      throw new InputException(name + ": " + file + " is no valid path: " + e.getReason() + ".", e);
    }
    if (kind() == Kind.FOLDER) {
      if (Files.isRegularFile(path)) {
        throw new InputException(name + ": " + file + " is a file, not a folder.");
      }
    } else if (!Files.exists(path)) {
      throw new InputException(name + ": " + file + " does not exist.");
    } else if (kind() == Kind.FILE && Files.isDirectory(path)) {
      throw new InputException(name + ": " + file + " is a folder, not a file.");
    }
  }
}
