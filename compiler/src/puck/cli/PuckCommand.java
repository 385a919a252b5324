package puck.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import puck.host.ExitStatus;
import puck.host.Host;

/** The top of the command line. */
@Command(
    name = "puck",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = PuckCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Compiles Component Pascal, Oberon-2, Oberon-07 and Pascal to native code.",
    footer = {
      "",
      "Languages by suffix: .cp Component Pascal, .Mod Oberon-2, .obn Oberon-07, .pas Pascal.",
      "Exit status: 0 done, 1 errors in the source, 2 wrong usage, 3 a missing or failing tool,",
      "4 a fault in Puck. 'puck run' exits as the program does, which is 70 after a trap."
    })
final class PuckCommand implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          BuildCommand.class,
          CheckCommand.class,
          InitCommand.class,
          TestCommand.class,
          FormatCommand.class,
          DocCommand.class,
          FetchCommand.class,
          EmitCommand.class,
          DefCommand.class,
          BindCommand.class,
          LspCommand.class,
          ShellCommand.class,
          TextCommand.class,
          FlashCommand.class,
          MonitorCommand.class,
          TrapCommand.class,
          TargetsCommand.class,
          DoctorCommand.class,
          CleanCommand.class,
          ServerCommand.class);

  final Host host;
  final Residence residence;

  /** What follows {@code --}. */
  final List<String> programArguments;

  /** What is to run when the command is done, if anything. */
  List<String> program = List.of();

  @Option(
      names = "--timings",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show how long each stage takes.")
  boolean timings;

  /** The client acts on this one. */
  @Option(
      names = "--no-server",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Do without the resident compiler.")
  boolean noServer;

  @Spec private CommandSpec spec;

  PuckCommand(Host host, List<String> programArguments, Residence residence) {
    this.residence = residence;
    this.host = host;
    this.programArguments = programArguments;
  }

  /** The command that a command line asks for. */
  static String nameIn(List<String> arguments) {
    return arguments.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
  }

  /**
   * Picocli takes longer to study all the commands than a build takes, so it sees the one named.
   */
  CommandLine parser(List<String> arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> arguments.indexOf(command.getAnnotation(Command.class).name()) == 0)
            .toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(host.err(), CommandLine.Help.Ansi.OFF);
    return ExitStatus.USAGE.code();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"puck " + Host.version()};
    }
  }
}
