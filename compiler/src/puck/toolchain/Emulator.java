package puck.toolchain;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;
import puck.target.Architecture;
import puck.target.Target;

/** Runs the programs of other machines under QEMU. */
public final class Emulator {
  /** STACK_SIZE in signals.c. QEMU fixes the size before the program can ask for it. */
  private static final long LINUX_STACK = 64L << 20;

  /** COMMAND_LINE_ROOM in semihosting.c, less its terminator. */
  private static final int LONGEST_COMMAND_LINE = 255;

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
    return command(executable, target.isBareMetal() ? Board.emulated(target) : null, arguments);
  }

  /**
   * The command line that runs an executable.
   *
   * @param board null unless the target is bare metal
   */
  public List<String> command(Path executable, @Nullable Board board, List<String> arguments) {
    if (board != null) {
      return boardCommand(executable, board, arguments);
    }
    List<String> command = new ArrayList<>(target.isHost() ? List.of() : linuxCommand());
    command.add(executable.toString());
    command.addAll(arguments);
    return command;
  }

  /** The Debian package that must be installed before programs can run. */
  Optional<String> missingPackage() {
    return target.isHost() || find().isPresent() ? Optional.empty() : Optional.of(debianPackage());
  }

  private List<String> linuxCommand() {
    List<String> command =
        new ArrayList<>(List.of(program().toString(), "-s", Long.toString(LINUX_STACK)));
    if (target.pointerSize() == Long.BYTES) {
      // QEMU 7 takes time for each page that the collector reserves.
      command.addAll(List.of("-R", "4G"));
    }
    new Toolchain(host, tools, target)
        .systemRoot()
        .ifPresent(root -> command.addAll(List.of("-L", root.toString())));
    return command;
  }

  private List<String> boardCommand(Path executable, Board board, List<String> arguments) {
    String machine = Objects.requireNonNull(board.emulator());
    List<String> command =
        new ArrayList<>(
            List.of(
                program().toString(),
                "-machine",
                machine,
                "-display",
                "none",
                "-monitor",
                "none",
                "-no-reboot"));
    command.addAll(List.of("-serial", board.file() == null ? "null" : "stdio"));
    command.addAll(
        List.of(
            "-semihosting-config",
            "enable=on,target=native,arg=" + commandLine(arguments).replace(",", ",,")));
    if (target.architecture() == Architecture.RISCV32) {
      command.addAll(List.of("-bios", "none"));
    }
    if (board.file() == null && machine.equals("microbit")) {
      command.addAll(
          List.of(
              "-global",
              "nrf51-soc.flash-size=" + board.flash().size(),
              "-global",
              "nrf51-soc.sram-size=" + board.ram().size()));
    }
    command.addAll(List.of("-kernel", executable.toString()));
    return command;
  }

  /** In the form that debugger.h gives. */
  private static String commandLine(List<String> arguments) {
    String line =
        Stream.concat(Stream.of("program"), arguments.stream())
            .map(word -> word.replaceAll("[\\\\ ]", "\\\\$0"))
            .collect(Collectors.joining(" "));
    if (line.getBytes(StandardCharsets.UTF_8).length > LONGEST_COMMAND_LINE) {
      throw BuildFailure.usage(TargetMessage.LONG_COMMAND_LINE, LONGEST_COMMAND_LINE);
    }
    return line;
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
