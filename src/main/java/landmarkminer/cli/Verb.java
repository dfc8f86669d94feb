package landmarkminer.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import landmarkminer.commands.Declaration;
import landmarkminer.commands.MinerCommand;
import landmarkminer.commands.Option;
import landmarkminer.commands.Option.Kind;
import landmarkminer.commands.Spelling;
import landmarkminer.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** One command's arguments and help. Picocli splits the words; the command's options judge them. */
final class Verb {
  private static final int HELP_WIDTH = 100;

  /** The option whose value may also stand alone, after the verb. */
  private static final String POSITIONAL = "images";

  private final Declaration declaration;
  private final List<Option> options;

  Verb(Declaration declaration) {
    this.declaration = declaration;
    this.options = declaration.options();
  }

  /** The help of the program as a whole, which ends with the first verb's example. */
  static String overview(Collection<Declaration> verbs) {
    Map<String, String> summaries = new LinkedHashMap<>();
    verbs.forEach(verb -> summaries.put(verb.usage().verb(), verb.usage().summary()));
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().width(HELP_WIDTH);
    return String.format(
        "Usage: %s VERB [IMAGES] [options] --out DIR%n"
            + "Puts the same labelled landmarks on images of different specimens.%n%n%s%n"
            + "VERB --help lists a verb's options, and --version prints the version.%n"
            + "The exit status is 0 for success, 2 for bad input and 1 for anything else.%n%s%n",
        Main.PROGRAM,
        new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).createTextTable(summaries),
        String.format("%nExample:%n  %s", example(verbs.iterator().next())));
  }

  String help() {
    CommandSpec spec = model();
    String images = spec.positionalParameters().isEmpty() ? "" : " [IMAGES]";
    spec.usageMessage()
        .width(HELP_WIDTH)
        .sortOptions(false)
        .customSynopsis(
            Main.PROGRAM
                + " "
                + declaration.usage().verb()
                + images
                + " [options]"
                + (declaration.usage().opensWindow() ? "" : " --out DIR"))
        .description(declaration.usage().summary(), "");
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(Help.Ansi.OFF)
        + String.format("%nExample:%n  %s%n", example(declaration));
  }

  /** The command with the options that the words after the verb give. */
  MinerCommand parse(List<String> words) {
    ParseResult parsed = split(words);
    MinerCommand command = declaration.create();
    for (Option option : options) {
      String text = parsed.matchedOptionValue(option.flag(), null);
      if (option.key().equals(POSITIONAL) && parsed.hasMatchedPositional(0)) {
        if (text != null) {
          throw new InputException("The images are named twice: alone and with --images.");
        }
        text = parsed.matchedPositionalValue(0, "");
      }
      if (text != null) {
        option.set(command, text, option.flag());
      }
    }
    return command;
  }

  private ParseResult split(List<String> words) {
    // Picocli would load these classes only to offer converters, which slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    try {
      return new CommandLine(model())
          .setExpandAtFiles(false)
          .parseArgs(words.toArray(new String[0]));
    } catch (UnmatchedArgumentException e) {
      throw new InputException(unexpected(e.getUnmatched().get(0)), e);
    } catch (ParameterException e) {
      throw new InputException(e.getMessage() + ".", e);
    }
  }

  private String unexpected(String word) {
    String verb = declaration.usage().verb();
    if (!word.startsWith("-")) {
      return verb
          + " did not expect \""
          + word
          + "\". Images are named by their folder, and a path with spaces needs quotes.";
    }
    String flag = word.split("=", 2)[0];
    List<String> flags = options.stream().map(Option::flag).collect(Collectors.toList());
    return verb + " has no option " + flag + ". " + Spelling.suggestion(flag, flags);
  }

  private CommandSpec model() {
    CommandSpec spec = CommandSpec.create();
    MinerCommand defaults = declaration.create();
    for (Option option : options) {
      String preset = option.get(defaults);
      String required = option.isRequired(defaults) ? " Required." : "";
      String description =
          (option.description() + (preset.isEmpty() ? required : " Default: " + preset + "."))
              .replace("%", "%%");
      boolean positional = option.key().equals(POSITIONAL);
      if (positional) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel(option.placeholder())
                .description(description + " Also as " + option.flag() + ".")
                .build());
      }
      spec.addOption(
          OptionSpec.builder(option.flag())
              .type(String.class)
              .arity(option.kind() == Kind.FLAG ? "0..1" : "1")
              .fallbackValue(option.kind() == Kind.FLAG ? "true" : "")
              .paramLabel(option.placeholder())
              .description(description)
              .hidden(positional)
              .build());
    }
    return spec;
  }

  private static String example(Declaration declaration) {
    return Main.PROGRAM + " " + declaration.usage().verb() + " " + declaration.usage().example();
  }
}
