package puck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import puck.diagnostic.ProjectMessage;
import puck.tools.project.Manifest;
import puck.tools.project.Setting;

/** Puts the flags of puck.toml before those of a command line, which win over them. */
final class ProjectFlags {
  /** One of these on the command line replaces all of its group. */
  private static final List<Set<String>> RIVALS =
      List.of(Set.of("--strict", "--permissive"), Set.of("--target", "--board"));

  private ProjectFlags() {}

  /** Sets the fields of a command anew. */
  static void reparse(CommandLine command, Manifest project) {
    command.parseArgs(merged(command, project).toArray(String[]::new));
  }

  /** The words for a command that has been parsed. The project's paths are made to fit. */
  static List<String> merged(CommandLine command, Manifest project) {
    ParseResult given = command.getParseResult();
    List<String> words = new ArrayList<>();
    for (OptionSpec option : parse(project).matchedOptionsSet()) {
      String name = option.longestName();
      boolean replaced =
          RIVALS.stream()
              .filter(group -> group.contains(name))
              .flatMap(Set::stream)
              .anyMatch(given::hasMatchedOption);
      // The project's dialect goes by folder, and the -l of bind is for one module.
      boolean meansOther =
          name.equals("--lang")
              || (name.equals("-l") && command.getCommand() instanceof BindCommand);
      if (replaced || meansOther || given.commandSpec().findOption(name) == null) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(name);
      } else {
        option
            .originalStringValues()
            .forEach(value -> words.add(name + "=" + rebased(name, value, project)));
      }
    }
    List<String> typed = command.getParent().getParseResult().originalArgs();
    words.addAll(typed.subList(typed.indexOf(command.getCommandName()) + 1, typed.size()));
    return words;
  }

  private static String rebased(String flag, String value, Manifest project) {
    if (!Set.of("-I", "-L", "--board").contains(flag)) {
      return value;
    }
    Path path = project.folder().resolve(value).normalize();
    return flag.equals("--board") && !Files.isRegularFile(path)
        ? value
        : project.shown(path).toString();
  }

  private static ParseResult parse(Manifest project) {
    List<Setting> flags = project.flags();
    try {
      return parser(new CompileFlags())
          .parseArgs(flags.stream().map(Setting::text).toArray(String[]::new));
    } catch (CommandLine.ParameterException wrong) {
      String message =
          String.valueOf(wrong.getMessage()).replaceFirst(" at index \\d+| from index \\d+", "");
      Stream<Setting> suspects =
          Stream.concat(
              flags.stream()
                  .filter(
                      flag -> wrong.getValue() != null && flag.text().endsWith(wrong.getValue())),
              flags.stream().filter(flag -> message.contains("'" + flag.text() + "'")));
      throw suspects
          .findFirst()
          .orElse(flags.get(0))
          .error(
              ProjectMessage.BAD_FLAG,
              Character.toLowerCase(message.charAt(0)) + message.substring(1));
    }
  }

  static CommandLine parser(Object flags) {
    return new CommandLine(flags).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }
}
