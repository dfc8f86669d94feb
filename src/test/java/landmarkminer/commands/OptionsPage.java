package landmarkminer.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes docs/options.md from the commands' declarations. */
public final class OptionsPage {
  private static final String INTRODUCTION =
      """
      # Options

      Each command has the same options in its dialog, in a macro, in a Fiji script and on the
      command line. The tables give the key of macros and scripts. On the command line write `--`
      before it and `-` for `_`: `min_confidence=0.5` is `--min-confidence 0.5`. `images` may
      also stand alone after the verb. [macros.md](macros.md) has the syntax of each route.

      """;
  private static final String ENDING =
      """
      ## Changing this page

      It is made from the declarations in `landmarkminer.commands`, and a test fails if they differ.

      ```sh
      mvn -q package -DskipTests
      java -cp target/landmark-miner-cli.jar src/test/java/landmarkminer/commands/OptionsPage.java
      ```
      """;
  private static final String TABLE_HEAD =
      "| Key | In the dialog | Values | Default | Meaning |\n|---|---|---|---|---|\n";

  private OptionsPage() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of("docs", "options.md"), text());
  }

  static String text() {
    Map<String, String> shared = sharedRows();
    StringBuilder page = new StringBuilder(INTRODUCTION);
    page.append("| Command | Verb |\n|---|---|\n");
    for (Declaration command : Commands.all()) {
      String anchor = heading(command).toLowerCase(Locale.ROOT).replace(' ', '-');
      String verb = command.usage().verb();
      page.append(
          "| [%s](#%s) | %s |\n"
              .formatted(heading(command), anchor, verb.isEmpty() ? "" : "`" + verb + "`"));
    }
    page.append("\n## Shared options\n\nEach command below lists those that it takes.\n\n");
    page.append(TABLE_HEAD).append(String.join("", shared.values())).append('\n');
    Commands.all().forEach(command -> page.append(section(command, shared)));
    return page.append(ENDING).toString();
  }

  /** By key, the first row that several commands have in common. */
  private static Map<String, String> sharedRows() {
    Set<String> seen = new HashSet<>();
    Map<String, String> shared = new TreeMap<>();
    for (Declaration command : Commands.all()) {
      for (Option option : command.options()) {
        // What a file of points holds differs from command to command.
        if (!seen.add(row(command, option)) && !option.key().equals("points")) {
          shared.putIfAbsent(option.key(), row(command, option));
        }
      }
    }
    return shared;
  }

  private static String section(Declaration command, Map<String, String> shared) {
    Usage usage = command.usage();
    StringBuilder text = new StringBuilder("## " + heading(command) + "\n\n");
    text.append(usage.summary()).append("\n\n");
    if (!usage.verb().isEmpty()) {
      text.append(
          "```sh\njava -jar landmark-miner-cli.jar %s %s\n```\n\n"
              .formatted(usage.verb(), usage.example()));
    }
    StringBuilder rows = new StringBuilder();
    Set<String> keys = new TreeSet<>();
    for (Option option : command.options()) {
      if (row(command, option).equals(shared.get(option.key()))) {
        keys.add("`" + option.key() + "`");
      } else {
        rows.append(row(command, option));
      }
    }
    if (!rows.isEmpty()) {
      text.append(TABLE_HEAD).append(rows).append('\n');
    }
    if (!keys.isEmpty()) {
      text.append("[Shared options](#shared-options): " + String.join(", ", keys) + ".\n\n");
    }
    return text.toString();
  }

  private static String heading(Declaration command) {
    return command.title().isEmpty() ? command.usage().verb() : command.title();
  }

  private static String row(Declaration command, Option option) {
    MinerCommand defaults = command.create();
    String preset = option.isRequired(defaults) ? "required" : option.get(defaults);
    return Stream.of(
            "`" + option.key() + "`", option.label(), values(option), preset, option.description())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String values(Option option) {
    String range = option.range().isEmpty() ? "" : ", " + option.range();
    return switch (option.kind()) {
      case FLAG -> "`true`, `false`";
      case WHOLE_NUMBER -> "whole number" + range;
      case NUMBER -> "number" + range;
      case CHOICE -> "`" + String.join("`, `", option.choices()) + "`";
      case TEXT -> "text";
      case FILE -> "file";
      case FILE_OR_FOLDER -> "file or folder";
      case FOLDER -> "folder";
    };
  }
}
