package puck.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import puck.diagnostic.TargetMessage;
import puck.target.Architecture;
import puck.target.Target;

/** Runs the programs of other machines under QEMU. */
public final class Emulator {
  /** STACK_SIZE in signals.c. QEMU fixes the size before the program can ask for it. */
  private static final long LINUX_STACK = 64L << 20;

  private final Host host;
  private final Tools tools;
  private final Target target;

  public Emulator(Host host, Target target) {
    this.host = host;
    this.tools = new Tools(host, false);
    this.target = target;
  }

  /** The command that runs an executable, which for this machine's own needs no emulator. */
  public List<String> command(Path executable, List<String> arguments) {
    List<String> command = new ArrayList<>();
    if (!target.isHost()) {
      command.addAll(List.of(program().toString(), "-s", Long.toString(LINUX_STACK)));
      new Toolchain(host, tools, target)
          .systemRoot()
          .ifPresent(root -> command.addAll(List.of("-L", root.toString())));
    }
    command.add(executable.toString());
    command.addAll(arguments);
    return command;
  }

  /** The Debian package that must be installed before programs can run. */
  Optional<String> missingPackage() {
    return target.isHost() || find().isPresent() ? Optional.empty() : Optional.of(debianPackage());
  }

  private Path program() {
    return find()
        .orElseThrow(
            () ->
                BuildFailure.tool(
                    TargetMessage.NO_EMULATOR, name(), target.name(), debianPackage()));
  }

  private Optional<Path> find() {
    return Stream.of(name(), name() + "-static")
        .flatMap(name -> tools.onPath(name).stream())
        .findFirst();
  }

  private String name() {
    return (target.isBareMetal() ? "qemu-system-" : "qemu-")
        + target.architecture().name().toLowerCase(Locale.ROOT);
  }

  private String debianPackage() {
    if (!target.isBareMetal()) {
      return "qemu-user";
    }
    return target.architecture() == Architecture.ARM ? "qemu-system-arm" : "qemu-system-misc";
  }
}
