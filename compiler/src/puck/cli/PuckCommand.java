package puck.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import puck.build.ExitStatus;
import puck.build.Host;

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
    subcommands = {
      RunCommand.class,
      BuildCommand.class,
      CheckCommand.class,
      EmitCommand.class,
      DefCommand.class,
      ShellCommand.class,
      TextCommand.class,
      TargetsCommand.class,
      DoctorCommand.class
    },
    footer = {
      "",
      "Languages by suffix: .cp Component Pascal, .Mod Oberon-2, .obn Oberon-07, .pas Pascal.",
      "Exit status: 0 done, 1 errors in the source, 2 wrong usage, 3 a missing or failing tool,",
      "4 a fault in Puck. 'puck run' exits as the program does, which is 70 after a trap."
    })
final class PuckCommand implements Callable<Integer> {
  final Host host;

  /** What follows {@code --}. */
  final List<String> programArguments;

  @Spec private CommandSpec spec;

  PuckCommand(Host host, List<String> programArguments) {
    this.host = host;
    this.programArguments = programArguments;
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
